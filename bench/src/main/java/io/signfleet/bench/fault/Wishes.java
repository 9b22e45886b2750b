package io.signfleet.bench.fault;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The model: all that has been asked for. An emergency covers its screens, and elsewhere the highest priority shows.
 *
 * @param campaigns by rising priority; the first is for all screens
 * @param north the screens with that tag
 */
record Wishes(List<Campaign> campaigns, Set<Integer> north, Optional<Emergency> emergency) {
    /** @param toNorth whether its target is that group, as well as its own screens */
    record Campaign(long id, long programId, int priority, String text, boolean toNorth, Set<Integer> screens) {}

    record Emergency(long id, String text, Set<Integer> screens) {}

    static final Wishes NONE = new Wishes(List.of(), Set.of(), Optional.empty());

    Campaign winnerOn(int screen) {
        return campaigns.stream()
                .filter(one -> one.screens.contains(screen) || (one.toNorth && north.contains(screen)))
                .reduce((lower, higher) -> higher)
                .orElseThrow();
    }

    String textOn(int screen) {
        return emergency
                .filter(one -> one.screens.contains(screen))
                .map(Emergency::text)
                .orElseGet(() -> winnerOn(screen).text);
    }

    Wishes with(Campaign campaign) {
        return new Wishes(
                Stream.concat(without(campaign).campaigns.stream(), Stream.of(campaign))
                        .sorted(Comparator.comparingInt(Campaign::priority))
                        .toList(),
                north,
                emergency);
    }

    Wishes without(Campaign campaign) {
        return new Wishes(
                campaigns.stream().filter(other -> other.id != campaign.id).toList(), north, emergency);
    }

    Wishes withNorth(Set<Integer> screens) {
        return new Wishes(campaigns, screens, emergency);
    }

    Wishes withEmergency(Optional<Emergency> other) {
        return new Wishes(campaigns, north, other);
    }
}
