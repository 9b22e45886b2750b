package io.signfleet.simulator;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Framing;
import java.time.Duration;
import java.util.Optional;

/**
 * A card as its link sees it: frames of type {@code F} go in, and replies come out as the bytes to send. An empty reply
 * means that the card keeps quiet.
 */
public interface Controller<F> {
    SimulatedCard card();

    Framing<F> framing();

    /** The request in a frame that is meant for this card. Looking changes nothing. */
    Optional<Object> requestIn(F frame);

    /** Carries out a sound frame. */
    Optional<Bytes> receive(F frame);

    /** Turns a sound frame away, as a card does that has no time for it. */
    Optional<Bytes> receiveWhileBusy(F frame);

    /** Takes a frame whose check value is wrong. */
    Optional<Bytes> receiveDamaged(F frame);

    /** How long the card waits before it answers this frame. On a bus, replies that overlap in time garble each other. */
    default Duration turnaround(F frame) {
        return Duration.ZERO;
    }

    /** Tells the card its TCP port, for it to name in a search. */
    default void listensOn(int port) {}

    /** What the card says when it dials in this way; empty if it cannot. */
    default Optional<Dialling.Script> script(Dialling dialling) {
        return Optional.empty();
    }

    /** Cuts or restores the mains. */
    void power(boolean present);
}
