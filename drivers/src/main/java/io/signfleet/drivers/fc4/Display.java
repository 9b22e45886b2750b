package io.signfleet.drivers.fc4;

import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** What a card was last given to show. */
sealed interface Display permits Showing, Emergency {
    /** When it next has to change, however often the card may be refreshed. */
    Optional<Instant> dueAt(Instant now);

    /** Whether it ever has to. */
    boolean isLive();

    /** Of all the card's zones. */
    List<Imprint> imprints();

    /**
     * Brings the card's RAM up to date, and gives what it shows then.
     *
     * @param known whether the card has had nothing else since it confirmed this
     */
    Uni<Display> refresh(Session session, boolean known, Clock clock);

    /** Draws its points again, as they cannot be read back. */
    Uni<Void> draw(Session session);
}
