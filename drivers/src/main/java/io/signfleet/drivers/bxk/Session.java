package io.signfleet.drivers.bxk;

import io.signfleet.drivers.CardException;
import io.signfleet.drivers.support.Asking;
import io.signfleet.drivers.support.LastAck;
import io.signfleet.protocol.bxk.BxkFraming;
import io.signfleet.protocol.bxk.CardError;
import io.signfleet.protocol.bxk.Commands;
import io.signfleet.protocol.bxk.DisplayCommands;
import io.signfleet.protocol.bxk.FileCommands;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.Frame;
import io.signfleet.protocol.bxk.Reply;
import io.signfleet.protocol.bxk.Request;
import io.signfleet.protocol.bxk.SystemCommands;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.transport.Exchange;
import io.signfleet.transport.Link;
import io.signfleet.transport.LinkKind;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;

/**
 * Requests to one card at one priority.
 *
 * @param writes counts the files that the card has agreed to write
 */
record Session(Link link, int deviceType, int address, Priority priority, AtomicLong writes, LastAck lastAck) {
    /** For questions only. */
    Session(Link link, int deviceType, int address, Priority priority) {
        this(link, deviceType, address, priority, new AtomicLong(), new LastAck(Clock.systemUTC()));
    }

    /** The card's reply; a refusal is a failure. */
    <R extends Reply> Uni<R> call(Request<R> request) {
        return call(request, true);
    }

    /** @param repeatable whether it may be sent again when it may have arrived */
    <R extends Reply> Uni<R> call(Request<R> request, boolean repeatable) {
        return exchange(request, frameOf(request, false), repeatable).map(reply -> accepted(request, reply));
    }

    /** As {@link #call}, for an operator's own request. */
    Uni<Reply> command(Request<?> request, boolean repeatable) {
        return exchange(request, frameOf(request, false), repeatable).invoke(reply -> {
            if (reply instanceof Reply.Nack nack) {
                throw CardException.refusedCommand(nack.error());
            }
        });
    }

    /** Sets dynamic areas that hide the programs for as long as they last. */
    Uni<Reply.Ack> cover(DisplayCommands.UpdateDynamicAreas request) {
        return exchange(request, frameOf(request, true), true).map(reply -> accepted(request, reply));
    }

    /** Either the request's own reply or a NACK. */
    Uni<Reply> ask(Request<?> request) {
        return exchange(request, frameOf(request, false), true);
    }

    /** Empty if the firmware lacks the request. It may refuse it or ignore it, and then still answers a ping. */
    Uni<Optional<Reply>> askIfKnown(Request<?> request) {
        return ask(request)
                .map(reply -> Optional.of(reply).filter(any -> !Refusals.isUnknown(reply.error())))
                .onFailure(Asking::isSilence)
                .recoverWithUni(() -> call(new SystemCommands.Ping()).replaceWith(Optional.empty()));
    }

    /** Empty if the card will not tell, for whatever reason. */
    <R extends Reply> Uni<Optional<R>> enquire(Request<R> request) {
        return askIfKnown(request)
                .map(reply -> reply.filter(request.replyType()::isInstance).map(request.replyType()::cast));
    }

    Uni<SystemCommands.Status> status() {
        return call(new SystemCommands.ReadStatus());
    }

    /** An ACK does not say what it acknowledges, so the status has to show the change. */
    Uni<Void> change(Request<?> request, Predicate<SystemCommands.Status> shows, String what) {
        return call(request).chain(() -> confirm(shows, what));
    }

    Uni<Void> confirm(Predicate<SystemCommands.Status> shows, String what) {
        return status().invoke(status -> {
                    if (!shows.test(status)) {
                        throw Refusals.unconfirmed(what);
                    }
                })
                .replaceWithVoid();
    }

    /** A file that is gone already is no failure. */
    Uni<Void> delete(FileCommands.DeleteFiles request) {
        return ask(request)
                .invoke(reply -> {
                    if (reply.error() != CardError.NONE && reply.error() != CardError.NO_SUCH_FILE) {
                        throw Refusals.of(reply.error());
                    }
                })
                .replaceWithVoid();
    }

    /** One by one, as the manual does not say whether a card goes on past a name that it lacks. */
    Uni<Void> deleteEach(List<FileName> names) {
        return Asking.inTurn(names, name -> delete(new FileCommands.DeleteFiles(List.of(name))));
    }

    Session toAnyCard() {
        return new Session(link, deviceType, Frame.ANY_CARD, priority, writes, lastAck);
    }

    static int bodyBytes(Request<?> request) {
        return Commands.CALL.encode(new Commands.Call(request, true)).length();
    }

    /** A card that dialled in is alone on its link, and is addressed as any card of any model. */
    private Frame frameOf(Request<?> request, boolean overlay) {
        Frame plain = link.address().kind() == LinkKind.DIAL_IN
                ? Frame.to(Frame.ANY_CARD, Frame.ANY_DEVICE, request)
                : Frame.to(address, deviceType, request);
        return new Frame(
                plain.destination(),
                plain.source(),
                plain.barcode(),
                plain.check(),
                overlay,
                plain.deviceType(),
                plain.body());
    }

    private Uni<Reply> exchange(Request<?> request, Frame sent, boolean repeatable) {
        return restsOnItsAck(request)
                ? Uni.createFrom()
                        .deferred(() -> lastAck.mayComeAgain()
                                ? status().chain(() -> send(request, sent, repeatable))
                                : send(request, sent, repeatable))
                : send(request, sent, repeatable);
    }

    /** Whether nothing that the card can be asked afterwards would show that it was lost. */
    private static boolean restsOnItsAck(Request<?> request) {
        return (request instanceof DisplayCommands.UpdateDynamicAreas update
                        && !update.areas().isEmpty())
                || (request instanceof DisplayCommands.SetBrightness brightness && brightness.timed())
                || request instanceof DisplayCommands.SetPowerTimers
                || request instanceof DisplayCommands.CancelPowerTimers;
    }

    private Uni<Reply> send(Request<?> request, Frame sent, boolean repeatable) {
        var exchange = new Exchange<Frame, Reply>(
                BxkFraming.INSTANCE, sent, heard -> heard.answers(sent) ? replyTo(request, heard) : Optional.empty());
        return Asking.ask(
                        link,
                        exchange.withRepeatable(repeatable),
                        priority,
                        reply -> reply instanceof Reply.Nack && Refusals.passes(reply.error())
                                ? Optional.of(Refusals.of(reply.error()))
                                : Optional.empty())
                .invoke(reply -> {
                    lastAck.heard(reply instanceof Reply.Ack);
                    if (request instanceof FileCommands.StartWrite && reply instanceof Reply.Ack) {
                        writes.incrementAndGet();
                    }
                });
    }

    private static <R extends Reply> R accepted(Request<R> request, Reply reply) {
        if (reply instanceof Reply.Nack nack) {
            throw Refusals.of(nack.error());
        }
        return request.replyType().cast(reply);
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
