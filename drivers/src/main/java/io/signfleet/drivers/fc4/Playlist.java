package io.signfleet.drivers.fc4;

import io.signfleet.content.Program;
import io.signfleet.content.TextZone;
import io.signfleet.content.TickingZone;
import io.signfleet.content.TimerZone;
import io.signfleet.protocol.fc4.BmpFile;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that a card is to show.
 *
 * @param turns several where we must swap them, as a card's zones each go round by themselves and cannot move
 * @param inRam whether even what could last is kept out of flash
 */
record Playlist(Composer composer, List<List<Part>> turns, boolean inRam) {
    private static final Duration MIN_TURN = Duration.ofSeconds(TextZone.DEFAULT_HOLD_SECONDS);

    static Playlist of(List<Program> programs, Composer composer, ZonedDateTime now) {
        if (programs.size() > Fc4Model.MAX_PROGRAMS) {
            throw Refusals.permanent(
                    "holds %d programs, and %d are to take turns. End some campaigns, or lower their priority."
                            .formatted(Fc4Model.MAX_PROGRAMS, programs.size()));
        }
        List<List<Part>> turns =
                programs.stream().map(program -> composer.parts(program, now)).toList();
        if (turns.size() <= 1) {
            return new Playlist(composer, turns.isEmpty() ? List.of(List.of()) : turns, composer.sparing());
        }
        return inOneZone(turns)
                .map(part -> new Playlist(composer, List.of(List.of(part)), composer.sparing()))
                .orElseGet(() -> new Playlist(composer, turns, true));
    }

    /** One turn's parts as they are at this time. */
    List<Part> turn(int index, ZonedDateTime now) {
        return turns.get(index).stream()
                .map(part -> !part.lasting() && part.placed().zone() instanceof TickingZone
                        ? composer.part(part.placed(), now)
                        : part)
                .toList();
    }

    Duration lengthOf(int turn) {
        return turns.get(turn).stream()
                .map(Part::length)
                .reduce(MIN_TURN, (one, other) -> one.compareTo(other) > 0 ? one : other);
    }

    /** Whether it has to be refreshed. */
    boolean isLive() {
        return turns.size() > 1 || parts().anyMatch(part -> part.staleAt().isPresent());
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
