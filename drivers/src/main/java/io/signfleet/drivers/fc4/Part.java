package io.signfleet.drivers.fc4;

import io.signfleet.content.Box;
import io.signfleet.content.Pixels;
import io.signfleet.content.PlacedZone;
import io.signfleet.content.Rendering;
import io.signfleet.protocol.fc4.Content;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One zone of a program, as a card is to show it.
 *
 * @param drawings what we draw point by point, one after another, in place of any pages
 * @param hold how long each drawing stands
 * @param lasting whether it holds for as long as the program does, and so may go to flash
 * @param staleAt when a clock or timer must be composed again
 * @param preview draws its first moment into a picture of the whole panel
 */
record Part(
        PlacedZone placed,
        List<Page> pages,
        List<Pixels> drawings,
        Duration hold,
        boolean lasting,
        Optional<Instant> staleAt,
        Optional<Fill> fill,
        Consumer<Pixels> preview) {
    static Part lasting(PlacedZone placed, List<Page> pages, Consumer<Pixels> preview) {
        return new Part(placed, pages, List.of(), Duration.ZERO, true, Optional.empty(), Optional.empty(), preview);
    }

    static Part passing(PlacedZone placed, Page page, Optional<Instant> staleAt, Consumer<Pixels> preview) {
        return new Part(placed, List.of(page), List.of(), Duration.ZERO, false, staleAt, Optional.empty(), preview);
    }

    static Part drawn(PlacedZone placed, Rendering shown, Duration hold) {
        return new Part(
                placed, List.of(), shown.pages(), hold, false, shown.staleAt(), Optional.empty(), shown::drawOn);
    }

    /** As what a live zone shows for now. */
    Part filled(PlacedZone live, Fill with) {
        return new Part(live, pages, drawings, hold, false, staleAt, Optional.of(with), preview);
    }

    Box box() {
        return placed.box();
    }

    /** Whether it has to be refreshed. */
    boolean changes() {
        return staleAt.isPresent() || fill.isPresent() || drawings.size() > 1;
    }

    /** Whether a card can end it by itself. Several pages go round for ever, and points stay. */
    boolean canLapse() {
        return pages.size() == 1 && pages.get(0).content() instanceof Content.Text;
    }

    /** How long it takes to show every page once. */
    Duration length() {
        return pages.stream().map(Page::length).reduce(hold.multipliedBy(drawings.size()), Duration::plus);
    }
}
