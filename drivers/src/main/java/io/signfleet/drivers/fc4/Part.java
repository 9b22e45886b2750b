package io.signfleet.drivers.fc4;

import io.signfleet.content.Box;
import io.signfleet.content.Pixels;
import io.signfleet.content.PlacedZone;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One zone of a program, as a card is to show it.
 *
 * @param drawing what we draw point by point, in place of any pages
 * @param lasting whether it holds for as long as the program does, and so may go to flash
 * @param preview draws its first moment into a picture of the whole panel
 */
record Part(
        PlacedZone placed,
        List<Page> pages,
        Optional<Pixels> drawing,
        boolean lasting,
        Optional<Instant> staleAt,
        Consumer<Pixels> preview) {
    static Part lasting(PlacedZone placed, List<Page> pages, Consumer<Pixels> preview) {
        return new Part(placed, pages, Optional.empty(), true, Optional.empty(), preview);
    }

    Box box() {
        return placed.box();
    }

    /** How long it takes to show every page once. */
    Duration length() {
        return pages.stream().map(Page::length).reduce(Duration.ZERO, Duration::plus);
    }
}
