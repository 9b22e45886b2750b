package io.signfleet.drivers.bxy;

import static io.signfleet.drivers.Bench.perform;
import static io.signfleet.drivers.Bench.show;
import static io.signfleet.drivers.Bench.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.content.Color;
import io.signfleet.content.Program;
import io.signfleet.content.Style;
import io.signfleet.content.TextZone;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.Bench;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.CommandType;
import io.signfleet.drivers.Models;
import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxk.CardFile;
import io.signfleet.protocol.bxk.DisplayCommands;
import io.signfleet.protocol.bxk.FileCommands;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.ProgramFile;
import io.signfleet.protocol.bxk.Speech;
import io.signfleet.protocol.bxy.BxyText;
import io.signfleet.protocol.bxy.PlayerCommands;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.simulator.Mishap;
import io.signfleet.simulator.SimulatedSign;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BxyTest {
    private static final String MODEL = "BX-Y";

    @AutoClose
    private final Bench bench = new Bench();

    private final SimulatedSign sign = bench.sign(MODEL);
    private final Card card = bench.attach(sign, MODEL);

    @ParameterizedTest
    @CsvSource({"欢迎 Welcome, true", "Fourteen chars, true", "Sixteen letters!, false", "Zürich, false"})
    void thePlayersFontIsUsedOnlyWhereItHasRoomToBeWider(String words, boolean asText) {
        show(card, words);

        assertThat(sign.card().texts()).isEqualTo(asText ? List.of(words) : List.of());
        assertThat(sign.card().panel()).isEqualTo(bench.preview(MODEL, text(words)));
    }

    @Test
    void pagedTextIsBrokenIntoShorterLines() {
        Program program = text("Sixteen letters! ".repeat(4));

        show(card, program);

        assertThat(sign.card().texts().get(0).lines()).hasSize(8).allMatch(line -> line.length() <= 14);
        assertThat(sign.card().panel()).isEqualTo(bench.preview(MODEL, program));
    }

    @Test
    void tooManyPagesAreToldBeforehand() {
        Program eleven = Program.of(TextZone.of(Collections.nCopies(11, "Page"), Style.of(Color.RED)));

        assertThatThrownBy(() -> Models.named(MODEL).check(eleven, Bench.PANEL))
                .hasMessage("zones[0].pages: takes 11 pages, and a zone of a BX-Y holds 10. Shorten it.");
    }

    @Test
    void aStoredProgramIsHiddenAndComesBack() {
        var name = FileName.program(0);
        var place = new Area.Place(new Area.Span(0, false), 0, new Area.Span(128, false), 32);
        var area = new Area(
                place,
                Area.NOT_DYNAMIC,
                0,
                Area.RunMode.LOOP,
                0,
                new Speech.Silent(),
                Area.Typesetting.DEFAULT,
                new Area.Alignment(Area.Anchor.START, Area.Anchor.START),
                false,
                false,
                Area.Effect.STILL,
                0,
                10,
                BxyText.encode(BxyText.typed("Stored")));
        Bytes file = new CardFile(CardFile.PROGRAM, name, ProgramFile.LAYOUT.encode(ProgramFile.always(List.of(area))))
                .encode();
        send(new FileCommands.StartWrite(true, name, file.length()));
        send(new PlayerCommands.WriteFile(name, file));

        show(card, "Ours");
        assertThat(sign.card().texts()).containsExactly("Ours");

        perform(card, new Action.Clear());
        assertThat(sign.card().texts()).containsExactly("Stored");

        Card stranger = bench.attach(sign, MODEL);
        Bench.done(stranger.takeOver(TextZone.of("Fire", Color.RED), Optional.empty()));
        assertThat(sign.card().texts()).containsExactly("Fire");

        show(stranger, new Program[0]);
        assertThat(sign.card().texts()).containsExactly("Stored");
    }

    @Test
    void eachFileThatThePlayerBeginsIsAFlashWrite() {
        var start = new FileCommands.StartWrite(true, FileName.program(0), 100);
        var tooLarge = new FileCommands.StartWrite(true, FileName.program(0), 100_000);
        sign.script(Mishap.BUSY, start::equals);

        send(start);
        assertThatThrownBy(() -> send(tooLarge)).hasMessageContaining("out of memory");

        assertThat(card.flashWrites()).isOne().isEqualTo(sign.card().flashWrites());
    }

    @Test
    void aRefusalSaysWhatToCheck() {
        assertThatThrownBy(() -> send(new DisplayCommands.LockProgram(false, true, FileName.program(7))))
                .hasMessage("The card refused the request (no such file). Check the file and its name.");
    }

    private void send(Record request) {
        CommandType type = Models.named(MODEL).commands().stream()
                .filter(known -> known.type().isInstance(request))
                .findFirst()
                .orElseThrow();
        perform(card, new Action.Command(type, request));
    }
}
