package io.signfleet.transport;

import static java.util.Objects.requireNonNull;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Framing;
import io.signfleet.protocol.wire.WireWriter;
import io.signfleet.transport.LinkException.Kind;
import io.smallrye.mutiny.subscription.UniEmitter;
import org.jspecify.annotations.Nullable;

/** One try of one exchange. It has a decoder of its own, so no byte from before it was sent can be part of its reply. */
final class Attempt<F, R> implements Framing.Sink<F> {
    final Peer peer;
    final Priority priority;
    final Bytes request;

    private final Exchange<F, R> exchange;
    private final UniEmitter<? super R> caller;
    private final Framing.Decoder decoder;
    private final WireWriter heard = new WireWriter();
    private int heardLength;
    private @Nullable R reply;
    private @Nullable RuntimeException failure;
    private volatile boolean abandoned;

    Attempt(Exchange<F, R> exchange, Peer peer, Priority priority, UniEmitter<? super R> caller) {
        this.exchange = exchange;
        this.peer = peer;
        this.priority = priority;
        this.caller = caller;
        this.request = exchange.framing().encode(exchange.request());
        this.decoder = exchange.framing().decoder(this);
        caller.onTermination(() -> abandoned = true);
    }

    /** Whether the caller no longer wants it. */
    boolean isAbandoned() {
        return abandoned;
    }

    /** Takes received bytes, and tells whether they decided the attempt. */
    boolean hear(Bytes bytes) {
        heardLength += bytes.length();
        if (heard.length() < Traffic.MAX_BYTES) {
            heard.bytes(bytes);
        }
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

    void giveUp(Kind kind, String message) {
        failure = new LinkException(kind, message);
    }

    /** Notes what was heard, and lets the card rest if it has to. */
    void settle() {
        if (heardLength > 0) {
            peer.traffic.note(false, heard.toBytes(), heardLength);
        }
        if (reply != null) {
            peer.rest(exchange.rest());
        }
    }

    /** Tells the caller how it ended. */
    void finish() {
        if (reply != null) {
            caller.complete(reply);
        } else {
            caller.fail(requireNonNull(failure));
        }
    }

    void fail(Kind kind, String message) {
        giveUp(kind, message);
        finish();
    }

    @Override
    public void frame(F frame) {
        if (reply == null) {
            reply = exchange.reply().apply(frame).orElse(null);
        }
    }

    @Override
    public void failedCheck(F frame) {
        giveUp(Kind.GARBLED, "its reply was garbled");
    }
}
