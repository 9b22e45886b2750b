package io.signfleet.drivers.bxk;

import io.signfleet.content.ContentException;
import io.signfleet.content.Panel;
import io.signfleet.content.Program;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.wire.Bytes;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * All that a card is to show.
 *
 * @param stored the distinct programs that need a file
 * @param tickers those that show throughout
 */
record Playlist(List<Composition> stored, List<Ticker> tickers, boolean usesLargeFonts) {
    /** @throws CardException if the card cannot show these together */
    static Playlist of(List<Program> programs, CardType type, Panel panel, ZonedDateTime now) {
        List<Composition> all;
        try {
            all = programs.stream()
                    .map(program -> Composition.of(program, type, panel, now))
                    .toList();
        } catch (ContentException e) {
            throw Refusals.permanent("cannot show the program: " + e.getMessage() + ".");
        }
        Map<Bytes, Composition> distinct = new LinkedHashMap<>();
        all.forEach(program -> distinct.putIfAbsent(program.fileBody(Naming.FIRST), program));
        if (distinct.size() > CardType.MAX_PROGRAMS) {
            throw Refusals.permanent(
                    "holds %d programs, and %d are to take turns. End some campaigns, or lower their priority."
                            .formatted(CardType.MAX_PROGRAMS, distinct.size()));
        }
        List<Composition> stored = distinct.values().stream()
                .filter(program -> !program.blocks().isEmpty())
                .toList();
        // A dynamic area stays through every turn, and a program without a file gets none.
        boolean sameTickers = all.stream()
                        .map(program -> Set.copyOf(program.tickers()))
                        .distinct()
                        .count()
                <= 1;
        if (!sameTickers || (distinct.size() > 1 && stored.size() < distinct.size())) {
            throw Refusals.permanent(
                    "cannot let a program with a timer, or with a clock that Signfleet keeps current, take turns with others. "
                            + "Give its campaign a priority of its own, or give all of them the same timers in the same places beside other zones.");
        }
        return new Playlist(
                stored,
                all.isEmpty() ? List.of() : all.get(0).tickers(),
                all.stream().anyMatch(Composition::usesLargeFonts));
    }
}
