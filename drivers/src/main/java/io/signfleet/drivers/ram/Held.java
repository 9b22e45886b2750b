package io.signfleet.drivers.ram;

import io.signfleet.content.LiveZone;
import io.signfleet.content.TextZone;
import io.signfleet.content.Values;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** What an area was sent, as far as it decides when to send it again. It keeps no pixels. */
sealed interface Held {
    Instant AT_ONCE = Instant.EPOCH;
    Held UNKNOWN = new Fixed(Optional.of(AT_ONCE));

    Optional<Instant> dueAt(Values values, Instant now);

    /** Any zone without values. Only clocks and timers go stale. */
    record Fixed(Optional<Instant> staleAt) implements Held {
        @Override
        public Optional<Instant> dueAt(Values values, Instant now) {
            return staleAt;
        }
    }

    /**
     * A live zone.
     *
     * @param wanted what its values made of it
     * @param standIn the fallback, if there was no room for that
     * @param expiring whether the card can drop what it shows
     * @param renewAt shortly before it will
     */
    record Live(
            LiveZone zone,
            Optional<TextZone> wanted,
            Optional<LiveZone.Filling> standIn,
            boolean expiring,
            Optional<Instant> renewAt)
            implements Held {
        @Override
        public Optional<Instant> dueAt(Values values, Instant now) {
            LiveZone.Filling filling = zone.at(values, now);
            boolean changed = !filling.text().equals(wanted)
                    || (standIn.isPresent() && !standIn.get().equals(zone.fallback(values)));
            boolean livesTooLong =
                    expiring && filling.staleAt().orElse(Instant.MAX).isBefore(renewAt.orElse(Instant.MAX));
            return changed || livesTooLong
                    ? Optional.of(AT_ONCE)
                    : Stream.concat(filling.staleAt().stream(), renewAt.stream())
                            .min(Comparator.naturalOrder());
        }
    }
}
