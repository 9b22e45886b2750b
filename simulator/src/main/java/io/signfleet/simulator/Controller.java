package io.signfleet.simulator;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Framing;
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

    /** Cuts or restores the mains. */
    void power(boolean present);
}
