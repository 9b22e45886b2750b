package io.signfleet.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PlaceTest {
    private static final TextZone TEXT = TextZone.of("Hello", Color.RED);

    @Property(seed = "1")
    void neighborsInPercentTileAnyPanel(
            @ForAll @IntRange(min = 10, max = 4096) int width,
            @ForAll @IntRange(min = 1000, max = 4000) int hundredths) {
        double share = hundredths / 100.0;
        Program program = Program.of(
                TEXT.in(Place.percent(0, 0, share, 100)),
                TEXT.in(Place.percent(share, 0, share, 100)),
                TEXT.in(Place.percent(2 * share, 0, 100 - 2 * share, 100)));

        List<Box> boxes = program.on(new Panel(width, 16, Colors.MONO), PlacedZone::box);

        assertThat(boxes)
                .extracting(Box::x)
                .containsExactly(0, boxes.get(0).right(), boxes.get(1).right());
        assertThat(boxes.get(2).right()).isEqualTo(width);
    }

    @Test
    void anOverlapOfMixedUnitsIsRefusedOnlyWhereItShows() {
        Program program = Program.of(
                TEXT.in(new Box(0, 0, 64, 16)),
                TEXT.in(new Place(Length.percent(50), Length.pixels(0), Length.percent(50), Length.pixels(16))));

        assertThat(program.on(new Panel(192, 32, Colors.MONO)).get(1).box()).isEqualTo(new Box(96, 0, 96, 16));
        assertThatThrownBy(() -> program.on(new Panel(96, 32, Colors.MONO)))
                .hasMessage("zones[1].box: overlaps zones[0] on a screen of 96 by 32 pixels");
    }

    @Test
    void placesThatCannotWorkAreRefused() {
        assertThatThrownBy(
                        () -> Program.of(TEXT.in(Place.percent(0, 0, 51, 100)), TEXT.in(Place.percent(50, 0, 50, 100))))
                .hasMessage("zones[1].box: overlaps zones[0]");
        assertThatThrownBy(() -> Place.percent(60, 0, 50, 100))
                .hasMessage("width: is 50% from 60%, which reaches off the screen");
        assertThatThrownBy(() -> Place.percent(0, -1, 50, 100)).hasMessage("y: must be from 0% to 99.99%, not -1%");
        assertThatThrownBy(
                        () -> Program.of(TEXT.in(Place.percent(0, 0, 1, 100))).on(new Panel(32, 16, Colors.MONO)))
                .hasMessageStartingWith("zones[0].box: is less than a pixel");
    }

    @Test
    void lengthsAreReadAsPeopleWriteThem() {
        assertThat(Length.parse("x", "64")).isEqualTo(new Length.Absolute(64));
        assertThat(Length.parse("x", "33.33%"))
                .isEqualTo(new Length.Percent(3333))
                .hasToString("33.33%");
        assertThatThrownBy(() -> Length.parse("x", "half")).hasMessageStartingWith("x: must be whole pixels");
    }
}
