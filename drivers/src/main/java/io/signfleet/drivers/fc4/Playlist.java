package io.signfleet.drivers.fc4;

import io.signfleet.content.Box;
import io.signfleet.content.Program;
import io.signfleet.content.TextZone;
import io.signfleet.content.TickingZone;
import io.signfleet.content.TimerZone;
import io.signfleet.content.Values;
import io.signfleet.protocol.fc4.BmpFile;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * All that a card is to show.
 *
 * @param turns several where we must swap them, as a card's zones each go round by themselves and cannot move
 * @param inFlash whether a lasting part in this box goes to flash
 */
record Playlist(
        List<Program> programs, Values values, Composer composer, List<List<Part>> turns, Predicate<Box> inFlash) {
    private static final Duration MIN_TURN = Duration.ofSeconds(TextZone.DEFAULT_HOLD_SECONDS);

    static Playlist of(List<Program> programs, Values values, Composer composer, ZonedDateTime now) {
        if (programs.size() > Fc4Model.MAX_PROGRAMS) {
            throw Refusals.permanent(
                    "holds %d programs, and %d are to take turns. End some campaigns, or lower their priority."
                            .formatted(Fc4Model.MAX_PROGRAMS, programs.size()));
        }
        List<List<Part>> turns = programs.stream()
                .map(program -> composer.parts(program, values, now))
                .toList();
        if (turns.isEmpty()) {
            return new Playlist(programs, values, composer, List.of(List.of()), box -> true);
        }
        List<List<Part>> merged = turns.size() == 1
                ? turns
                : inOneZone(turns).map(part -> List.of(List.of(part))).orElse(turns);
        return new Playlist(programs, values, composer, merged, box -> merged.size() == 1);
    }

    /** How long a turn of these parts takes. */
    static Duration lengthOf(Stream<Part> parts) {
        return parts.map(Part::length).reduce(MIN_TURN, (one, other) -> one.compareTo(other) > 0 ? one : other);
    }

    /** The same programs, drawn wherever they need any picture but these. */
    Playlist storing(Predicate<BmpFile> pictures, ZonedDateTime now) {
        return of(programs, values, composer.storing(pictures), now);
    }

    Playlist inFlashOnly(Set<Box> boxes) {
        return new Playlist(programs, values, composer, turns, inFlash.and(boxes::contains));
    }

    boolean isInFlash(Part part) {
        return part.lasting() && inFlash.test(part.box());
    }

    /** One turn's parts as they are at this time. */
    List<Part> turn(int index, ZonedDateTime now) {
        return turns.get(index).stream()
                .map(part -> part.fill().isPresent()
                                || (!part.lasting() && part.placed().zone() instanceof TickingZone)
                        ? composer.part(part.placed(), values, now)
                        : part)
                .toList();
    }

    /** Whether it has to be refreshed. */
    boolean isLive() {
        return turns.size() > 1 || parts().anyMatch(Part::changes);
    }

    boolean hasTimer() {
        return parts().anyMatch(part -> part.placed().zone() instanceof TimerZone);
    }

    List<BmpFile> pictures() {
        return parts().flatMap(part -> part.pages().stream())
                .flatMap(page -> page.picture().stream())
                .distinct()
                .toList();
    }

    private Stream<Part> parts() {
        return turns.stream().flatMap(List::stream);
    }

    private static Optional<Part> inOneZone(List<List<Part>> turns) {
        List<Part> parts = turns.stream().flatMap(List::stream).toList();
        Part first = parts.get(0);
        List<Page> pages = parts.stream().flatMap(part -> part.pages().stream()).toList();
        boolean possible =
                parts.stream().allMatch(part -> part.lasting() && part.box().equals(first.box()))
                        && pages.stream().allMatch(Page::ends)
                        && pages.size() <= Composer.MAX_PAGES;
        return possible ? Optional.of(Part.lasting(first.placed(), pages, first.preview())) : Optional.empty();
    }
}
