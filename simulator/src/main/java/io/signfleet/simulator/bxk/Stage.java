package io.signfleet.simulator.bxk;

import io.signfleet.content.Box;
import io.signfleet.content.Color;
import io.signfleet.content.Panel;
import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.PictureLibrary;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Optional;

/** All that decides how an area looks, beside the area itself. */
record Stage(
        Hardware hardware, Map<FileName, Font> fonts, Map<FileName, PictureLibrary> libraries, LocalDateTime clock) {
    Panel panel() {
        return hardware.panel();
    }

    /** Where an area lies. It is empty if any of it is past the edge. */
    Optional<Box> boxOf(Area.Place place) {
        // Generation 5 reads the pixel flag as 32,768 more units of 8.
        boolean misread = !hardware.type().placesExactly()
                && (place.x().exact() || place.width().exact());
        int x = place.x().pixels();
        int width = place.width().pixels();
        boolean inside = x + width <= panel().width() && place.y() + place.height() <= panel().height();
        return misread || !inside || width == 0 || place.height() == 0
                ? Optional.empty()
                : Optional.of(new Box(x, place.y(), width, place.height()));
    }

    /** What is left of a colour on this panel's LEDs, as {@code 0xRRGGBB}. */
    int light(Color color) {
        int leds = switch (panel().colors()) {
            case MONO -> 0xFF0000;
            case RED_GREEN -> 0xFFFF00;
            case RGB -> 0xFFFFFF;
        };
        return color.rgb() & leds;
    }
}
