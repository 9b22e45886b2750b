package io.signfleet.drivers.bxy;

import io.signfleet.drivers.CardException;
import io.signfleet.drivers.ram.Dialogue;
import io.signfleet.drivers.ram.Failures;
import io.signfleet.protocol.bxk.CardError;
import io.signfleet.protocol.bxk.FileCommands;
import io.signfleet.protocol.bxk.Frame;
import io.signfleet.protocol.bxk.Reply;
import io.signfleet.protocol.bxk.Request;
import io.signfleet.protocol.bxy.BxyCommands;
import io.signfleet.protocol.bxy.BxyError;
import io.signfleet.protocol.bxy.BxyFrames;
import io.signfleet.protocol.bxy.PlayerCommands;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.transport.Exchange;
import io.signfleet.transport.Link;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.util.Optional;

/** Requests to one player, with the rest that it needs after each. */
final class Session {
    private final Dialogue<Frame, Reply> dialogue;
    private final int address;

    Session(Link link, int address, Clock clock) {
        dialogue = new Dialogue<>(link, clock, Session::passing);
        this.address = address;
    }

    Uni<PlayerCommands.PlayerStatus> status(Priority priority) {
        return call(new PlayerCommands.ReadPlayerStatus(), priority).map(PlayerCommands.PlayerStatus.class::cast);
    }

    /** The player's reply; a refusal is a failure. */
    Uni<Reply> call(Request<?> request, Priority priority) {
        return call(request, priority, true);
    }

    Uni<Reply> call(Request<?> request, Priority priority, boolean repeatable) {
        Exchange<Frame, Reply> exchange = exchange(request).withRepeatable(repeatable);
        Uni<Reply> asking;
        if (request instanceof FileCommands.StartWrite) {
            asking = dialogue.write(
                    exchange, priority, () -> status(priority), PlayerCommands.Refusal.class::isInstance);
        } else if (request instanceof PlayerCommands.ReadPlayerStatus) {
            asking = dialogue.query(exchange, priority);
        } else {
            asking = dialogue.command(exchange, priority, () -> status(priority));
        }
        return asking.invoke(reply -> {
            if (reply instanceof PlayerCommands.Refusal refusal) {
                throw failureOf(refusal.cause());
            } else if (reply.error() != CardError.NONE) {
                throw Failures.refused(reply.error(), "Check the file.");
            }
        });
    }

    int sizeOf(Request<?> request) {
        return dialogue.sizeOf(exchange(request));
    }

    long flashWrites() {
        return dialogue.flashWrites();
    }

    private Exchange<Frame, Reply> exchange(Request<?> request) {
        Frame sent = BxyFrames.to(address, request);
        return new Exchange<Frame, Reply>(
                        BxyFrames.FRAMING,
                        sent,
                        heard -> BxyFrames.answers(heard, sent)
                                ? Optional.of(read(heard)).filter(reply -> BxyCommands.settles(reply, request))
                                : Optional.empty())
                .withRest(BxyFrames.COMMAND_GAP);
    }

    private static Reply read(Frame heard) {
        try {
            return BxyCommands.REPLY.decode(heard.body());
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

    private static CardException failureOf(BxyError error) {
        return switch (error) {
            case MEMORY_FULL -> Failures.memoryFull();
            case WRONG_ADDRESS -> Failures.refused(error, "Check the screen's address.");
            case NO_SUCH_FONT ->
                Failures.refused(error, "Install " + PlayerFont.NAME + " on it with the maker's software.");
            case NO_SUCH_FILE, FILE_EXISTS, FILE_NAME, FILE_TYPE, FILE_CRC, DOWNLOAD ->
                Failures.refused(error, "Check the file and its name.");
            default -> Failures.refused(error, "Check the screen's model and the card's firmware.");
        };
    }
}
