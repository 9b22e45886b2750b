package io.signfleet.drivers.fc4;

import io.signfleet.content.ContentException;
import io.signfleet.content.LiveZone;
import io.signfleet.content.PlacedZone;
import io.signfleet.content.Values;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Optional;

/**
 * What a live zone was given to show.
 *
 * @param instead the fallback, where the card has no room for what was asked
 */
record Fill(LiveZone zone, LiveZone.Filling asked, Optional<LiveZone.Filling> instead) {
    /** Shows the values, or else their fallbacks, or else nothing. */
    static Part part(Composer composer, PlacedZone placed, Values values, ZonedDateTime now) {
        var zone = (LiveZone) placed.zone();
        LiveZone.Filling asked = zone.at(values, now.toInstant());
        // A changing value must never cost a picture.
        Composer drawing = composer.storing(picture -> false);
        Optional<Part> fitting = fit(drawing, asked, placed, now);
        Optional<LiveZone.Filling> instead =
                fitting.isPresent() ? Optional.empty() : Optional.of(zone.fallback(values));
        Part part = fitting.or(() -> instead.flatMap(fallback -> fit(drawing, fallback, placed, now)))
                .orElseGet(() -> composer.dark(placed));
        return part.filled(placed, new Fill(zone, asked, instead));
    }

    /** The same with the values' present times, or empty if they now read otherwise. */
    Optional<Fill> ifUnchanged(Values values, Instant now) {
        LiveZone.Filling fresh = zone.at(values, now);
        boolean same = fresh.text().equals(asked.text())
                && instead.stream().allMatch(fallback -> fallback.equals(zone.fallback(values)));
        return same ? Optional.of(new Fill(zone, fresh, instead)) : Optional.empty();
    }

    /** When what shows is no longer true. */
    Optional<Instant> until() {
        return instead.orElse(asked)
                .text()
                .flatMap(text -> instead.orElse(asked).staleAt());
    }

    private static Optional<Part> fit(
            Composer composer, LiveZone.Filling filling, PlacedZone placed, ZonedDateTime now) {
        try {
            return Optional.of(filling.text()
                    .map(text -> composer.part(new PlacedZone(text, placed.box()), now))
                    .orElseGet(() -> composer.dark(placed)));
        } catch (ContentException noRoom) {
            return Optional.empty();
        }
    }
}
