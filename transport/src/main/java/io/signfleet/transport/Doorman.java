package io.signfleet.transport;

import io.signfleet.protocol.wire.Bytes;
import java.time.Duration;
import java.util.Optional;

/** Recognises one kind of card when it dials in. All kinds share the port, so each must ignore what is not its own. */
public interface Doorman {
    /**
     * A card that has said who it is.
     *
     * @param lag what its round trips take beyond the usual, as over a mobile network
     */
    record Caller(String id, Duration lag) {}

    /** What makes this kind of card say who it is, and harms no other. Empty for one that speaks first. */
    Bytes greeting();

    /** Who is calling, judged by all that a new connection has sent so far. */
    Optional<Caller> identify(Bytes heard);
}
