package io.signfleet.drivers.bxk;

import io.signfleet.content.ContentException;
import io.signfleet.content.Panel;
import io.signfleet.content.Program;
import io.signfleet.drivers.CardException;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.wire.Bytes;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * All that a card is to show.
 *
 * @param stored the distinct programs that need a file
 * @param turns the distinct programs
 * @param driven whether the card cannot take these turns by itself
 */
record Playlist(List<Composition> stored, List<Entry> turns, boolean driven, boolean usesLargeFonts) {
    /** @param stored its place among the stored programs, unless it is nothing but tickers */
    record Entry(Optional<Integer> stored, List<Ticker> tickers, Duration length) {}

    /** @throws CardException if the card cannot show these together */
    static Playlist of(List<Program> programs, CardType type, Panel panel, ZonedDateTime now) {
        List<Composition> all;
        try {
            all = programs.stream()
                    .map(program -> Composition.of(program, type, panel, now))
                    .toList();
        } catch (ContentException e) {
            throw CardException.cannotShow(e);
        }
        List<Bytes> bodies = new ArrayList<>();
        List<Composition> stored = new ArrayList<>();
        Map<List<?>, Entry> turns = new LinkedHashMap<>();
        for (Composition program : all) {
            Bytes body = program.fileBody(Naming.FIRST);
            if (!program.blocks().isEmpty() && !bodies.contains(body)) {
                bodies.add(body);
                stored.add(program);
            }
            Optional<Integer> place = Optional.of(bodies.indexOf(body)).filter(index -> index >= 0);
            turns.putIfAbsent(
                    List.of(place, Set.copyOf(program.tickers())),
                    new Entry(place, program.tickers(), program.turnLength()));
        }
        if (stored.size() > CardType.MAX_PROGRAMS) {
            throw Refusals.permanent(
                    "holds %d programs, and %d are to take turns. End some campaigns, or lower their priority."
                            .formatted(CardType.MAX_PROGRAMS, stored.size()));
        }
        // A dynamic area stays through every turn, and a program without a file gets none.
        boolean sameTickers = all.stream()
                        .map(program -> Set.copyOf(program.tickers()))
                        .distinct()
                        .count()
                <= 1;
        boolean allStored = all.stream().noneMatch(program -> program.blocks().isEmpty());
        return new Playlist(
                List.copyOf(stored),
                List.copyOf(turns.values()),
                turns.size() > 1 && !(sameTickers && allStored),
                all.stream().anyMatch(Composition::usesLargeFonts));
    }
}
