package io.signfleet.service.sheet;

import io.signfleet.service.screen.StoredScreen;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells which stored screen each row is about. The surest signs count first, and no screen is taken twice:
 *
 * <ol>
 *   <li>The card and the name. After an import this holds for every row, so the same file again changes nothing.
 *   <li>The id and the name: the screen has moved to another card. An id alone may be another installation's.
 *   <li>The card: the screen has a new name.
 * </ol>
 *
 * A file with no addresses knows a card by its link, together with the name or if no other screen is on that link.
 */
final class Matching {
    private record NameOnLink(String endpoint, String name) {}

    private final List<Entry> entries;
    private final Map<Entry, StoredScreen> matches = new HashMap<>();
    private final Set<Long> taken = new HashSet<>();

    private Matching(List<Entry> entries) {
        this.entries = entries;
    }

    static Map<Entry, StoredScreen> of(List<Entry> entries, List<StoredScreen> stored, boolean hasAddresses) {
        var byId = index(stored, StoredScreen::id);
        var byCard = index(stored, Card::of);
        var byLink = index(stored, screen -> Card.of(screen).endpoint());
        var byName = index(stored, screen -> new NameOnLink(Card.of(screen).endpoint(), screen.name()));

        var matching = new Matching(entries);
        matching.take(true, (entry, card) -> byCard.get(card));
        if (!hasAddresses) {
            matching.take(true, (entry, card) -> byName.get(new NameOnLink(card.endpoint(), entry.name)));
        }
        matching.take(true, (entry, card) -> byId.get(entry.id));
        matching.take(false, (entry, card) -> byCard.get(card));
        if (!hasAddresses) {
            byLink.values().removeIf(bus -> bus.size() > 1);
            matching.take(false, (entry, card) -> byLink.get(card.endpoint()));
        }
        return matching.matches;
    }

    private void take(boolean needsSameName, BiFunction<Entry, Card, @Nullable List<StoredScreen>> candidates) {
        for (Entry entry : entries) {
            if (entry.card == null || matches.containsKey(entry)) {
                continue;
            }
            Stream.ofNullable(candidates.apply(entry, entry.card))
                    .flatMap(List::stream)
                    .filter(screen -> !taken.contains(screen.id()))
                    .filter(screen -> !needsSameName || screen.name().equals(entry.name))
                    .findFirst()
                    .ifPresent(screen -> {
                        matches.put(entry, screen);
                        taken.add(screen.id());
                    });
        }
    }

    private static <K> Map<K, List<StoredScreen>> index(List<StoredScreen> stored, Function<StoredScreen, K> key) {
        return stored.stream().collect(Collectors.groupingBy(key, HashMap::new, Collectors.toList()));
    }
}
