package io.signfleet.service.sheet;

import static io.signfleet.service.sheet.Sheets.HEADER;
import static io.signfleet.service.sheet.Sheets.result;
import static io.signfleet.service.sheet.Sheets.stored;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.service.screen.StoredScreen;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class MergeTest {
    private static final List<StoredScreen> FLEET = List.of(
            stored(1, "A", "tcp://192.0.2.1:1", 1),
            stored(2, "B", "tcp://192.0.2.2:1", 1),
            stored(3, "C", "tcp://192.0.2.3:1?baud=9600", 5),
            stored(4, "D", "tcp://192.0.2.3:1?baud=9600", 6),
            stored(5, "E", "tcp://192.0.2.5:1", 7));

    @Test
    void columnsThatAFileLacksLeaveTheirFieldsAloneEvenTheAddress() {
        assertThat(story(HEADER + """

                        A,BX-6K2,tcp://192.0.2.1:1,128,32
                        D,BX-6K2,tcp://192.0.2.3:1?baud=9600,128,32
                        C,BX-6K2,tcp://192.0.2.3:1?baud=57600,128,32
                        Renamed,BX-6K2,tcp://192.0.2.5:1,64,32
                        """))
                .containsExactly("3: link=tcp://192.0.2.3:1?baud=57600", "5: name=Renamed width=64");
    }

    @Test
    void anEmptyCellIsTheDefault() {
        assertThat(story(HEADER
                        + ",colors,timeZone,tags,fallbackProgram,lat,lon\nA,BX-6K2,tcp://192.0.2.1:1,128,32,,,,,,"))
                .containsExactly("1: colors=red-green timeZone=UTC tags= fallbackProgram= latitude= longitude=");
    }

    @Test
    void rowsWithIdsTradeLinksAndWithoutThemNames() {
        String rows = "\nA,BX-6K2,tcp://192.0.2.2:1,128,32,1\nB,BX-6K2,tcp://192.0.2.1:1,128,32,2";

        assertThat(story(HEADER + ",id" + rows))
                .containsExactly("1: link=tcp://192.0.2.2:1", "2: link=tcp://192.0.2.1:1");
        assertThat(Sheets.merge((HEADER + ",id" + rows).getBytes(UTF_8), FLEET).rewired())
                .containsExactly(1L, 2L);
        assertThat(story(HEADER + ",other" + rows)).containsExactly("2: name=A", "1: name=B");
    }

    @Test
    void aNewScreenMayTakeTheLinkThatAnotherLeaves() {
        assertThat(story(HEADER + ",id\nNew,BX-6K2,tcp://192.0.2.1:1,128,32,\nA,BX-6K2,dial-in:a,128,32,1"))
                .containsExactly("null: ", "1: link=dial-in:a");
    }

    @Test
    void anIdFromElsewhereOrInACopiedRowTouchesNoScreen() {
        assertThat(story(HEADER + """
                        ,id
                        Foreign,BX-6K2,dial-in:a,128,32,2
                        A,BX-6K2,dial-in:b,128,32,1
                        A,BX-6K2,tcp://192.0.2.1:1,128,32,1
                        B,BX-6K2,dial-in:c,128,32,INV-2
                        """)).containsExactly("null: ", "null: ", "null: ");
    }

    @Test
    void noTwoScreensEndUpOnOneCard() {
        assertThatThrownBy(() -> story(HEADER + """
                        ,id,address
                        A,BX-6K2,tcp://192.0.2.3:1,128,32,1,5
                        X,BX-6K2,tcp://192.0.2.9:1,128,32,,
                        Y,BX-6K2,TCP://192.0.2.9:1?baud=9600,128,32,,1
                        """))
                .hasMessageContainingAll(
                        "row 2, column C, link: with address 5 is already screen \"C\"",
                        "row 4, column C, link: with address 1 is already in row 3");
    }

    @Test
    void aFallbackProgramIsKnownByItsNameUnlessThatIsAmbiguous() {
        String row = "\nA,BX-6K2,tcp://192.0.2.1:1,128,32,";

        assertThat(story(HEADER + ",fallbackProgram" + row + "welcome")).containsExactly("1: fallbackProgram=Welcome");
        assertThat(story(HEADER + ",fallbackProgram" + row + "Twin")).isEmpty();
        assertThat(story(HEADER + ",fallbackProgramId" + row + "2")).containsExactly("1: fallbackProgramId=2");
        assertThat(Sheets.refusal(HEADER + ",fallbackProgram" + row + "Twin").detail())
                .contains("2 programs are called");
        assertThat(Sheets.refusal(HEADER + ",fallbackProgram" + row + "Gone").detail())
                .contains("no program is called");
        assertThat(Sheets.refusal(HEADER + ",fallbackProgramId" + row + "9").detail())
                .contains("there is no program 9");
    }

    /** For each row that does anything: the screen's id, and what changes. */
    private static List<String> story(String csv) {
        return result(csv, FLEET).rows().stream()
                .map(row -> row.changes().stream()
                        .map(change -> change.field() + "=" + change.to())
                        .collect(Collectors.joining(" ", row.screenId() + ": ", "")))
                .toList();
    }
}
