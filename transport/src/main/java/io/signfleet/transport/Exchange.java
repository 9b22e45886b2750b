package io.signfleet.transport;

import io.signfleet.protocol.wire.Framing;
import java.util.Optional;
import java.util.function.Function;

/**
 * A request, and how to recognise its reply. The request may be sent more than once.
 *
 * @param reply makes the result from a frame that answers the request, and is empty for any other frame. What it throws ends the exchange, without another try.
 */
public record Exchange<F, R>(Framing<F> framing, F request, Function<F, Optional<R>> reply) {}
