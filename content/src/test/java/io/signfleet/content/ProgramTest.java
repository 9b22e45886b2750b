package io.signfleet.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class ProgramTest {
    private static final TextZone TEXT = TextZone.of("Hello", Color.RED);

    @Test
    void zonesMayTouchButNotOverlap() {
        TextZone left = TEXT.in(new Box(0, 0, 64, 16));

        assertThat(Program.of(left, TEXT.in(new Box(64, 0, 64, 16)), TEXT.in(new Box(0, 16, 64, 16)))
                        .zones())
                .hasSize(3);
        assertThatThrownBy(() -> Program.of(left, TEXT.in(new Box(63, 15, 64, 16))))
                .hasMessage("zones[1].box: overlaps zones[0]");
    }

    @Test
    void aZoneWithoutABoxLeavesNoRoomForOthers() {
        assertThatThrownBy(() -> Program.of(TEXT, TEXT.in(new Box(0, 0, 8, 16))))
                .hasMessageStartingWith("zones[0].box:");
    }

    @Test
    void aZoneMustLieOnTheScreen() {
        var panel = new Panel(128, 32, Colors.MONO);

        assertThat(Program.of(TEXT).on(panel).get(0).box()).isEqualTo(new Box(0, 0, 128, 32));
        assertThatThrownBy(() -> Program.of(TEXT.in(new Box(65, 0, 64, 16))).on(panel))
                .hasMessage("zones[0].box: reaches to x 129, y 16, off a screen of 128 by 32 pixels");
    }

    @Test
    void textIsTakenAsAnySystemTypesIt() {
        assertThat(TextZone.of("Cafe\u0301\r\n10\u00A0kg\tnet", Color.RED).pages())
                .containsExactly("Café\n10 kg net");
    }

    @Test
    void textThatNoSignCanShowIsRefusedByCharacter() {
        assertThatThrownBy(() -> TextZone.of("Hi 😀", Color.RED)).hasMessageContaining("U+1F600");
        assertThatThrownBy(() -> TextZone.of("a\0b", Color.RED)).hasMessageContaining("U+0000");
        assertThatThrownBy(() -> TextZone.of(" \n\u00A0\u3000", Color.RED)).hasMessage("text: must not be blank");
        assertThatThrownBy(() -> TextZone.of("x".repeat(2001), Color.RED)).hasMessageContaining("limit is 2000");
        assertThatThrownBy(() -> TextZone.of("\u200F\u200D", Color.RED)).hasMessage("text: must not be blank");
        assertThatThrownBy(() -> TextZone.of("\u0378", Color.RED)).hasMessageContaining("U+0378");
        assertThatThrownBy(() -> TextZone.of("\u20C0", Color.RED)).hasMessageContaining("U+20C0");
    }

    @Test
    void optionsOfTextAreRefusedByField() {
        Style style = Style.of(Color.RED);

        assertThatThrownBy(() -> TextZone.of(List.of("a", " "), style)).hasMessage("pages[1]: must not be blank");
        assertThatThrownBy(() -> TextZone.of(List.of(), style)).hasMessageStartingWith("pages:");
        assertThatThrownBy(() -> new Style(Color.RED, 20, Align.LEFT)).hasMessageStartingWith("size:");
        assertThatThrownBy(() -> new TextZone(List.of("a"), style, Effect.AUTO, 11, 5, Place.FULL))
                .hasMessageStartingWith("speed:");
        assertThatThrownBy(() -> new TextZone(List.of("a"), style, Effect.AUTO, 5, 0, Place.FULL))
                .hasMessageStartingWith("hold:");
    }
}
