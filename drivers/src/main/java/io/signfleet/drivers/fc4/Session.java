package io.signfleet.drivers.fc4;

import io.signfleet.drivers.CardException;
import io.signfleet.drivers.CardException.Kind;
import io.signfleet.drivers.support.Asking;
import io.signfleet.protocol.fc4.CardError;
import io.signfleet.protocol.fc4.Commands;
import io.signfleet.protocol.fc4.Frame;
import io.signfleet.protocol.fc4.Reply;
import io.signfleet.protocol.fc4.Request;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.transport.Exchange;
import io.signfleet.transport.Link;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Requests to one card at one priority. */
record Session(Link link, int gid, Priority priority, boolean repeatable, Gate gate, Meter meter) {
    /** Shared by all cards and started anywhere, so that no late reply fits a request, not after a restart either. */
    private static final AtomicInteger TRANSACTIONS =
            new AtomicInteger(ThreadLocalRandom.current().nextInt());

    Session(Link link, int gid, Priority priority) {
        this(link, gid, priority, true, new Gate(), new Meter());
    }

    static Frame frame(int gid, Request<?> request) {
        return Frame.to(gid, TRANSACTIONS.incrementAndGet() & 0xFFFF, request);
    }

    /** For a request that must not arrive twice. */
    Session once() {
        return new Session(link, gid, priority, false, gate, meter);
    }

    /** Runs work that has the card to itself. */
    <T> Uni<T> alone(Function<Session, Uni<T>> work) {
        return gate.alone(() -> work.apply(new Session(link, gid, priority, repeatable, new Gate(), meter)));
    }

    /** The card's reply; a refusal is a failure. */
    <R extends Reply> Uni<R> call(Request<R> request) {
        return ask(request).map(reply -> granted(request, reply));
    }

    Uni<Void> callEach(List<? extends Request<?>> requests) {
        return Asking.inTurn(requests, request -> call(request));
    }

    /** The card's reply, or empty if it refuses or is not understood. Being switched off is still a failure. */
    <R extends Reply> Uni<Optional<R>> find(Request<R> request) {
        return ask(request)
                .map(reply -> reply.error() == CardError.NONE || reply.error() == CardError.IGNORED
                        ? Optional.of(granted(request, reply))
                        : Optional.<R>empty())
                .onFailure(Refusals::isPermanent)
                .recoverWithItem(Optional.empty());
    }

    /** Deletes something. That it is gone already is no failure, as the first reply may have been lost. */
    Uni<Void> delete(Request<?> request) {
        return ask(request)
                .invoke(reply -> {
                    if (reply.error() != CardError.NONE && !Refusals.isAbsence(reply.error())) {
                        throw Refusals.of(reply.error());
                    }
                })
                .replaceWithVoid();
    }

    /** Either the request's own reply or a refusal. */
    Uni<Reply> ask(Request<?> request) {
        return answer(request).map(Answer::reply);
    }

    Uni<Answer> answer(Request<?> request) {
        return gate.shared(() -> {
            Frame sent = frame(gid, request);
            var exchange = new Exchange<Frame, Answer>(
                    meter.counting(request),
                    sent,
                    heard -> heard.answers(sent) ? Optional.of(read(request, heard)) : Optional.empty());
            return Asking.ask(
                    link,
                    exchange.withRepeatable(repeatable),
                    priority,
                    answer -> Optional.of(answer.reply().error())
                            .filter(Refusals::passes)
                            .map(Refusals::of));
        });
    }

    /** Asks for each of {@code count} things by its index. */
    static <T> Uni<List<T>> each(int count, IntFunction<Uni<T>> ask) {
        return Multi.createFrom()
                .range(0, count)
                .onItem()
                .transformToUniAndConcatenate(ask::apply)
                .collect()
                .asList();
    }

    static <R extends Reply> R granted(Request<R> request, Reply reply) {
        if (reply instanceof Reply.Nack nack) {
            throw Refusals.of(nack.error());
        }
        return request.replyType().cast(reply);
    }

    private Answer read(Request<?> request, Frame heard) {
        try {
            Reply reply = Commands.ANSWER.decode(heard.body()).reply();
            meter.heard(request, reply);
            return new Answer(heard.source(), reply);
        } catch (WireException e) {
            throw new CardException(
                    Kind.PERMANENT,
                    "sent a reply that cannot be read (" + e.getMessage() + "). Check its model and firmware.");
        }
    }
}
