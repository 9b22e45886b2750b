package io.signfleet.transport;

import static java.util.Objects.requireNonNull;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Framing;
import io.signfleet.transport.LinkException.Kind;
import io.smallrye.mutiny.subscription.UniEmitter;
import org.jspecify.annotations.Nullable;

/** One try of one exchange. It has a decoder of its own, so no byte from before it was sent can be part of its reply. */
final class Attempt<F, R> implements Framing.Sink<F> {
    private final Exchange<F, R> exchange;
    private final UniEmitter<? super R> caller;
    private final Bytes request;
    private final Framing.Decoder decoder;
    private @Nullable R reply;
    private @Nullable RuntimeException failure;
    private volatile boolean abandoned;

    Attempt(Exchange<F, R> exchange, UniEmitter<? super R> caller) {
        this.exchange = exchange;
        this.caller = caller;
        this.request = exchange.framing().encode(exchange.request());
        this.decoder = exchange.framing().decoder(this);
        caller.onTermination(() -> abandoned = true);
    }

    Bytes request() {
        return request;
    }

    /** Whether the caller no longer wants it. */
    boolean isAbandoned() {
        return abandoned;
    }

    /** Takes received bytes, and tells whether they decided the attempt. */
    boolean hear(Bytes bytes) {
        try {
            decoder.feed(bytes);
        } catch (RuntimeException refused) {
            failure = refused;
        }
        return reply != null || failure != null;
    }

    boolean isAnswered() {
        return reply != null;
    }

    /** Tells the caller what {@link #hear} decided. */
    void finish() {
        if (reply != null) {
            caller.complete(reply);
        } else {
            caller.fail(requireNonNull(failure));
        }
    }

    void fail(Kind kind, String message) {
        caller.fail(new LinkException(kind, message));
    }

    @Override
    public void frame(F frame) {
        if (reply == null) {
            reply = exchange.reply().apply(frame).orElse(null);
        }
    }

    @Override
    public void failedCheck(F frame) {
        failure = new LinkException(Kind.GARBLED, "its reply was garbled");
    }
}
