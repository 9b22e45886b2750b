package io.signfleet.drivers.bx6;

import io.signfleet.drivers.CardException;
import io.signfleet.drivers.ram.Dialogue;
import io.signfleet.drivers.ram.Failures;
import io.signfleet.protocol.bx6.Bx6Framing;
import io.signfleet.protocol.bx6.CardError;
import io.signfleet.protocol.bx6.Commands;
import io.signfleet.protocol.bx6.DisplayCommands;
import io.signfleet.protocol.bx6.Frame;
import io.signfleet.protocol.bx6.Reply;
import io.signfleet.protocol.bx6.Request;
import io.signfleet.protocol.bx6.SystemCommands;
import io.signfleet.protocol.bx6.VoiceCommands;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.transport.Exchange;
import io.signfleet.transport.Link;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Requests to one card. */
final class Session {
    private static final int LAST_SEQUENCE = 0xFFFF;

    private final Dialogue<Frame, Reply> dialogue;
    private final int deviceType;
    private final int address;
    private final AtomicInteger sequence = new AtomicInteger();

    Session(Link link, int deviceType, int address, Clock clock) {
        dialogue = new Dialogue<>(link, clock, Session::passing);
        this.deviceType = deviceType;
        this.address = address;
    }

    /** The card's reply; a refusal is a failure. */
    <R extends Reply> Uni<R> call(Request<R> request, Priority priority) {
        return call(request, priority, true);
    }

    <R extends Reply> Uni<R> call(Request<R> request, Priority priority, boolean repeatable) {
        Exchange<Frame, Reply> exchange = exchange(request).withRepeatable(repeatable);
        Supplier<Uni<?>> fence = () -> call(new DisplayCommands.ReadBrightness(), priority);
        Uni<Reply> asking;
        if (writesFlash(request)) {
            asking = dialogue.write(exchange, priority, fence, Reply.Nack.class::isInstance);
        } else if (request instanceof Request.Acknowledged) {
            asking = dialogue.command(exchange, priority, fence);
        } else {
            asking = dialogue.query(exchange, priority);
        }
        return asking.map(reply -> {
            if (reply instanceof Reply.Nack) {
                throw refusal(reply.error());
            }
            return request.replyType().cast(reply);
        });
    }

    int sizeOf(Request<?> request) {
        return dialogue.sizeOf(exchange(request));
    }

    int carried(int bytes) {
        return dialogue.carried(bytes);
    }

    long flashWrites() {
        return dialogue.flashWrites();
    }

    private static boolean writesFlash(Request<?> request) {
        return (request instanceof VoiceCommands.InsertVoice voice && voice.stored())
                || (request instanceof VoiceCommands.ReplaceVoiceQueue queue && queue.stored());
    }

    /** A ping goes to any model, so that one which is not the expected one can say what it is. */
    private Exchange<Frame, Reply> exchange(Request<?> request) {
        int number = sequence.updateAndGet(last -> last % LAST_SEQUENCE + 1);
        Frame sent = Frame.to(
                address, request instanceof SystemCommands.Ping ? Frame.ANY_DEVICE : deviceType, number, request);
        return new Exchange<>(
                Bx6Framing.HOST, sent, heard -> heard.answers(sent) ? Optional.of(read(heard)) : Optional.empty());
    }

    private static Reply read(Frame heard) {
        try {
            return Commands.REPLY.decode(heard.body());
        } catch (WireException e) {
            throw Failures.unreadable(e);
        }
    }

    private static Optional<CardException> passing(Reply reply) {
        return switch (reply.error()) {
            case BUSY -> Optional.of(Failures.busy());
            case FRAME_CHECK -> Optional.of(Failures.damaged());
            default -> Optional.empty();
        };
    }

    private static CardException refusal(CardError error) {
        return switch (error) {
            case MEMORY_FULL -> Failures.memoryFull();
            case SCREEN_PARAMETER -> Failures.refused(error, "Check the screen's size and colors against the card's.");
            case CARD_ID -> Failures.refused(error, "Check the screen's address.");
            default -> Failures.refused(error, "Check the screen's model and the card's firmware.");
        };
    }
}
