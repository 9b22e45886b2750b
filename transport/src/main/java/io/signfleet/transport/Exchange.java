package io.signfleet.transport;

import io.signfleet.protocol.wire.Framing;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;

/**
 * A request, and how to recognise its reply.
 *
 * @param reply makes the result from a frame that answers the request, and is empty for any other frame, such as a
 *     neighbour's. What it throws ends the exchange, without another try.
 * @param rest how long the card must be left alone after its reply. Others use the link meanwhile.
 * @param repeatable whether it may be sent again when it may have arrived already
 */
public record Exchange<F, R>(
        Framing<F> framing, F request, Function<F, Optional<R>> reply, Duration rest, boolean repeatable) {
    public Exchange(Framing<F> framing, F request, Function<F, Optional<R>> reply) {
        this(framing, request, reply, Duration.ZERO, true);
    }

    public Exchange<F, R> withRest(Duration time) {
        return new Exchange<>(framing, request, reply, time, repeatable);
    }

    public Exchange<F, R> withRepeatable(boolean may) {
        return new Exchange<>(framing, request, reply, rest, may);
    }
}
