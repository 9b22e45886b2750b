package io.signfleet.drivers.bxk;

import io.signfleet.drivers.CardException;
import io.signfleet.protocol.bxk.BxkFraming;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.Commands;
import io.signfleet.protocol.bxk.Frame;
import io.signfleet.protocol.bxk.Reply;
import io.signfleet.protocol.bxk.Request;
import io.signfleet.protocol.bxk.SystemCommands.ReadStatus;
import io.signfleet.protocol.bxk.SystemCommands.Status;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.transport.Exchange;
import io.signfleet.transport.Link;
import io.signfleet.transport.LinkException;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import java.util.Optional;

/** Requests to one card at one priority. */
record Session(Link link, CardType type, int address, Priority priority) {
    /** How often a card may be busy, or get a frame damaged, before we leave it for later. */
    static final int PATIENCE = 8;

    /** The card's reply; a refusal is a failure. */
    <R extends Reply> Uni<R> call(Request<R> request) {
        return ask(request).map(reply -> {
            if (reply instanceof Reply.Nack nack) {
                throw Refusals.of(nack.error());
            }
            return request.replyType().cast(reply);
        });
    }

    /** Either the request's own reply or a NACK. */
    Uni<Reply> ask(Request<?> request) {
        return ask(request, 1);
    }

    Uni<Status> status() {
        return call(new ReadStatus());
    }

    private Uni<Reply> ask(Request<?> request, int tryNumber) {
        return exchange(request).chain(reply -> {
            if (!(reply instanceof Reply.Nack nack && Refusals.passes(nack.error()))) {
                return Uni.createFrom().item(reply);
            }
            if (tryNumber == PATIENCE || priority == Priority.POLL) {
                throw Refusals.of(reply.error());
            }
            return link.backOff(tryNumber).chain(() -> ask(request, tryNumber + 1));
        });
    }

    private Uni<Reply> exchange(Request<?> request) {
        Frame sent = Frame.to(address, type.deviceType(), request);
        var exchange = new Exchange<Frame, Reply>(
                BxkFraming.INSTANCE, sent, heard -> heard.answers(sent) ? replyTo(request, heard) : Optional.empty());
        return link.send(exchange, priority)
                .onFailure(LinkException.class)
                .transform(failure -> CardException.from(failure, link.address()));
    }

    /** A sound frame that cannot be read is told as such: it points at the firmware, not at the cable. */
    private static Optional<Reply> replyTo(Request<?> request, Frame heard) {
        if (!Commands.isReply(heard.body())) {
            return Optional.empty();
        }
        try {
            return Optional.of(Commands.REPLY.decode(heard.body()))
                    .filter(reply ->
                            reply instanceof Reply.Nack || request.replyType().isInstance(reply));
        } catch (WireException e) {
            throw Refusals.unreadable(heard.body(), e);
        }
    }
}
