package io.signfleet.drivers.ram;

import io.signfleet.content.LiveZone;
import io.signfleet.drivers.CardException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;

/** Decides what an area is to show now, and for how long. */
record Cues(Remote remote, Composer composer, Clock clock) {
    /**
     * One area, ready to be sent alone.
     *
     * @param next which of a live zone's {@linkplain Composer#choices choices} is left if the card has no room for this
     */
    record Cue(Tile tile, Remote.Area area, Remote.Parcel parcel, Held held, Optional<Integer> next) {}

    Cue of(Tile tile, Scene scene) {
        return of(tile, scene, 0);
    }

    /** @param firstChoice matters to a live zone only */
    Cue of(Tile tile, Scene scene, int firstChoice) {
        ZonedDateTime now = ZonedDateTime.now(clock);
        if (tile.source().zone() instanceof LiveZone live) {
            return live(tile, live, Composer.choices(live, scene.values(), now), firstChoice, now);
        }
        Look look = composer.look(tile, now);
        Optional<Duration> lifetime = look.staleAt()
                .map(stale -> Lifetimes.generous(Duration.between(now.toInstant(), stale)))
                .or(() -> scene.until().flatMap(end -> Lifetimes.exact(now.toInstant(), end)));
        var area = new Remote.Area(tile.id(), look, lifetime);
        return new Cue(tile, area, remote.pack(List.of(area)), new Held.Fixed(look.staleAt()), Optional.empty());
    }

    private Cue live(Tile tile, LiveZone zone, List<LiveZone.Filling> choices, int choice, ZonedDateTime now) {
        LiveZone.Filling filling = choices.get(choice);
        Optional<Look> fitted = composer.fit(tile, filling, now);
        if (fitted.isEmpty()) {
            return live(tile, zone, choices, choice + 1, now);
        }
        // A dark area stays, or it would uncover the programs of others.
        boolean expiring = choice == 0 && filling.text().isPresent() && remote.canExpire(fitted.get());
        Optional<Instant> renewAt =
                filling.staleAt().filter(stale -> expiring).map(stale -> Lifetimes.renewAt(now.toInstant(), stale));
        var area = new Remote.Area(
                tile.id(), fitted.get(), renewAt.map(renewal -> Lifetimes.ofValue(now.toInstant(), renewal)));
        var held = new Held.Live(
                zone,
                choices.get(0).text(),
                choice == 0 ? Optional.empty() : Optional.of(choices.get(1)),
                expiring,
                renewAt);
        Optional<Integer> next = Optional.of(choice + 1).filter(index -> index < choices.size());
        try {
            return new Cue(tile, area, remote.pack(List.of(area)), held, next);
        } catch (CardException tooLargeForTheLink) {
            return live(tile, zone, choices, next.orElseThrow(() -> tooLargeForTheLink), now);
        }
    }
}
