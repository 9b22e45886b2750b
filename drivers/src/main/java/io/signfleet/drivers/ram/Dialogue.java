package io.signfleet.drivers.ram;

import io.signfleet.drivers.CardException;
import io.signfleet.drivers.support.Asking;
import io.signfleet.drivers.support.LastAck;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Framing;
import io.signfleet.transport.Exchange;
import io.signfleet.transport.Link;
import io.signfleet.transport.LinkKind;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Requests to one card, whose frames carry no number. When a command was sent twice or got no reply, an ACK may still
 * be on its way, and a serial server would pass it on. A card answers in order, so once a query has been answered there
 * is none left that could confirm the next command.
 */
public final class Dialogue<F, R> {
    public static final int MAX_DATAGRAM_BYTES = 65_507;

    private final Link link;
    private final Function<R, Optional<CardException>> passing;
    private final AtomicLong flashWrites = new AtomicLong();
    private final LastAck lastAck;
    private volatile boolean ackMayBeLate;

    /** @param passing see {@link Asking#ask} */
    public Dialogue(Link link, Clock clock, Function<R, Optional<CardException>> passing) {
        lastAck = new LastAck(clock);
        this.link = link;
        this.passing = passing;
    }

    /** For a request whose reply is of a kind of its own. */
    public Uni<R> query(Exchange<F, R> exchange, Priority priority) {
        return Asking.ask(link, exchange, priority, passing).invoke(() -> lastAck.heard(false));
    }

    /** For a request that gets an ACK. {@code fence} asks any query. */
    public Uni<R> command(Exchange<F, R> exchange, Priority priority, Supplier<Uni<?>> fence) {
        return Uni.createFrom().deferred(() -> {
            sizeOf(exchange);
            var tries = new Counted<>(exchange.framing(), new AtomicInteger());
            var counted = new Exchange<F, R>(
                    tries, exchange.request(), exchange.reply(), exchange.rest(), exchange.repeatable());
            Uni<?> drained = ackMayBeLate || lastAck.mayComeAgain()
                    ? fence.get()
                    : Uni.createFrom().voidItem();
            ackMayBeLate = true;
            return drained.chain(() -> query(counted, priority)).invoke(() -> {
                ackMayBeLate = tries.count.get() > 1;
                // A copy passes unheard while the card rests.
                lastAck.heard(exchange.rest().isZero());
            });
        });
    }

    /** A {@link #command} that writes to flash. Each try counts, unless the card says that it has {@code refused} it. */
    public Uni<R> write(Exchange<F, R> exchange, Priority priority, Supplier<Uni<?>> fence, Predicate<R> refused) {
        return Uni.createFrom().deferred(() -> {
            var tries = new Counted<>(exchange.framing(), new AtomicInteger());
            var refusals = new AtomicInteger();
            Function<F, Optional<R>> reading = frame -> {
                Optional<R> reply = exchange.reply().apply(frame);
                refusals.addAndGet(reply.filter(refused).isPresent() ? 1 : 0);
                return reply;
            };
            var counted =
                    new Exchange<F, R>(tries, exchange.request(), reading, exchange.rest(), exchange.repeatable());
            return command(counted, priority, fence)
                    .onTermination()
                    .invoke(() -> flashWrites.addAndGet(tries.count.get() - refusals.get()));
        });
    }

    public long flashWrites() {
        return flashWrites.get();
    }

    /** The size of a frame that the link is sure to carry, if the card takes {@code bytes}. */
    public int carried(int bytes) {
        return link.address().kind() == LinkKind.UDP ? Math.min(bytes, MAX_DATAGRAM_BYTES) : bytes;
    }

    /** The request's bytes on the wire, or a {@link CardException} if the link cannot carry that many. */
    public int sizeOf(Exchange<F, R> exchange) {
        int bytes = exchange.framing().encode(exchange.request()).length();
        if (carried(bytes) < bytes) {
            throw new CardException(
                    CardException.Kind.PERMANENT,
                    "cannot be sent %d bytes at once over UDP, which carries %d. Use a TCP link, or show less in one zone."
                            .formatted(bytes, MAX_DATAGRAM_BYTES));
        }
        return bytes;
    }

    /** Each try of an exchange has a decoder of its own. */
    private record Counted<F>(Framing<F> framing, AtomicInteger count) implements Framing<F> {
        @Override
        public Bytes encode(F frame) {
            return framing.encode(frame);
        }

        @Override
        public Decoder decoder(Sink<F> sink) {
            count.incrementAndGet();
            return framing.decoder(sink);
        }
    }
}
