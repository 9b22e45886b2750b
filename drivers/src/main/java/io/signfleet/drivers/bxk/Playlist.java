package io.signfleet.drivers.bxk;

import io.signfleet.drivers.bxk.Inventory.Item;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a card is to show now.
 *
 * @param turns the distinct programs
 * @param driven whether the card cannot show just these by itself
 */
record Playlist(List<Entry> turns, boolean driven) {
    static final Playlist EMPTY = new Playlist(List.of(), false);

    /**
     * @param files all of its program's, of which one plays now; none if it shows from RAM alone
     * @param covers whether it hides the files even if it is the only turn
     */
    record Entry(List<Item> files, List<Source> sources, Duration length, boolean covers) {
        static Entry covering(List<Source> sources) {
            return new Entry(List.of(), sources, Duration.ZERO, true);
        }

        Optional<Item> fileAt(long second) {
            return files.stream()
                    .filter(file -> file.plays().isAt(second))
                    .findFirst()
                    .or(() -> files.stream().findFirst());
        }

        private Set<String> areas() {
            return sources.stream().map(Source::identity).collect(Collectors.toSet());
        }
    }

    /**
     * @param files all that the card will hold
     * @param now on the card's clock
     */
    static Playlist of(List<Entry> entries, List<Item> files, long now) {
        Map<List<?>, Entry> distinct = new LinkedHashMap<>();
        entries.forEach(entry -> distinct.putIfAbsent(List.of(entry.files, entry.areas()), entry));
        List<Entry> turns = List.copyOf(distinct.values());
        boolean othersPlay = files.stream()
                .filter(file -> file.name().isProgram() && file.plays().isAt(now))
                .anyMatch(file -> turns.stream().noneMatch(turn -> turn.files.contains(file)));
        if (turns.isEmpty()) {
            return othersPlay ? new Playlist(List.of(Entry.covering(List.of(FixedText.DARK))), true) : EMPTY;
        }
        // A dynamic area stays through every turn, and a program without a file gets none.
        boolean sameAreas = turns.stream().map(Entry::areas).distinct().count() == 1;
        boolean allStored = turns.stream().noneMatch(turn -> turn.files.isEmpty());
        return new Playlist(
                turns,
                othersPlay
                        || turns.stream().anyMatch(Entry::covers)
                        || (turns.size() > 1 && !(sameAreas && allStored)));
    }

    /** Whether we lock files for their turns. */
    boolean locks() {
        return driven && turns.stream().anyMatch(turn -> !turn.files.isEmpty());
    }

    /** Whether all that shows is in RAM, and stays right without us. */
    boolean coversWithFixedText() {
        return driven
                && !locks()
                && turns.stream().flatMap(turn -> turn.sources.stream()).allMatch(FixedText.class::isInstance);
    }
}
