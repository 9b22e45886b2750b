package io.signfleet.drivers.ram;

import io.signfleet.content.Box;
import io.signfleet.content.Colors;
import io.signfleet.content.Motion;
import io.signfleet.content.Pixels;
import io.signfleet.content.Style;
import io.signfleet.content.TextLayout;
import io.signfleet.content.TextZone;
import io.signfleet.content.Typeface;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** What an area shows at one moment. The preview and the card's bytes are both made from it. */
public sealed interface Look {
    /** Neither manual gives speeds a unit. We assume that a pixel takes this long for each step of slowness. */
    Duration STEP = Duration.ofMillis(10);

    Box box();

    Motion motion();

    int pageCount();

    /** The width of all pages side by side. */
    int length();

    Optional<Instant> staleAt();

    void drawOn(Pixels preview);

    /** How many {@link #STEP}s a move of one pixel takes, from 1 to 10. */
    default int slowness() {
        return Math.round(1000f / STEP.toMillis() / motion().pixelsPerSecond());
    }

    /** How long it takes to show every page once. */
    default Duration cycle() {
        long travel = switch (motion().direction()) {
            case NONE -> 0;
            case LEFT, RIGHT -> length();
            case UP, DOWN -> (long) pageCount() * box().height();
        };
        return STEP.multipliedBy(travel * slowness()).plusSeconds((long) pageCount() * motion().holdSeconds());
    }

    default boolean isStill() {
        return motion().direction() == Motion.Direction.NONE && pageCount() == 1;
    }

    /** Pixels of ours. */
    record Drawn(
            @Override Box box,
            List<Pixels> pages,
            @Override Motion motion,
            @Override Optional<Instant> staleAt) implements Look {
        static Drawn dark(Box box) {
            var still = new Motion(Motion.Direction.NONE, TextZone.DEFAULT_SPEED, TextZone.DEFAULT_HOLD_SECONDS);
            return new Drawn(box, List.of(new Pixels(box)), still, Optional.empty());
        }

        @Override
        public int pageCount() {
            return pages.size();
        }

        @Override
        public int length() {
            return pages.size() * box.width();
        }

        @Override
        public void drawOn(Pixels preview) {
            pages.get(0).copyInto(preview, box.x(), box.y());
        }
    }

    /** Text for the card's own font. */
    record Lettered(TextLayout layout, Typeface typeface, Style style, Colors colors) implements Look {
        @Override
        public Box box() {
            return layout.box();
        }

        @Override
        public Motion motion() {
            return layout.motion();
        }

        @Override
        public int pageCount() {
            return layout.pages().size();
        }

        @Override
        public int length() {
            return layout.pages().stream()
                    .mapToInt(page -> Math.max(box().width(), typeface.widthOf(page.get(0))))
                    .sum();
        }

        @Override
        public Optional<Instant> staleAt() {
            return Optional.empty();
        }

        @Override
        public void drawOn(Pixels preview) {
            layout.drawOn(preview, colors);
        }
    }
}
