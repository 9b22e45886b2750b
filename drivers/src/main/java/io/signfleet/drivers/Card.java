package io.signfleet.drivers;

import io.signfleet.content.Program;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import java.time.LocalDateTime;
import java.util.List;

/**
 * One card. An operation succeeds only once the card has confirmed it, and fails with a {@link CardException}.
 *
 * <p>Use a card from its link's event loop, or one operation at a time. Operations may overlap, and then share the link
 * by priority, except two of {@link #show}: cancel the one before starting the other.
 */
public interface Card {
    /** Asks how the card is, and changes nothing on it. */
    Uni<Reading> probe(Priority priority);

    /**
     * Makes these programs, taking turns, all that the card shows. It writes only what the card does not hold yet. No
     * programs blank a card that we have written to, and leave any other alone.
     */
    Uni<Void> show(List<Program> programs, Priority priority);

    Uni<Void> setBrightness(int percent, Priority priority);

    /** Switches the panel on or off. The card stays reachable. */
    Uni<Void> setPower(boolean on, Priority priority);

    Uni<Void> setClock(LocalDateTime time, Priority priority);

    /** False from when a {@link #show} first touches the card until one is confirmed. */
    boolean isSettled();

    /** What the driver knows of the card's flash, to be kept across restarts. It changes before the flash does. */
    String memory();

    /**
     * Takes back an earlier {@link #memory}.
     *
     * @param outdated whether a {@link #show} may have run since, as when the process was killed
     */
    void restore(String memory, boolean outdated);
}
