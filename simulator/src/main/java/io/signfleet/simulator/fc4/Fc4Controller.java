package io.signfleet.simulator.fc4;

import io.signfleet.protocol.fc4.AddressCommands.Search;
import io.signfleet.protocol.fc4.CardError;
import io.signfleet.protocol.fc4.Commands;
import io.signfleet.protocol.fc4.Frame;
import io.signfleet.protocol.fc4.Reply;
import io.signfleet.protocol.fc4.Request;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Framing;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.simulator.Controller;
import io.signfleet.simulator.Dialling;
import io.signfleet.simulator.SimulatedCard;
import java.time.Duration;
import java.time.InstantSource;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Turns the frames that are meant for a card into requests, and its replies into bytes. */
final class Fc4Controller implements Controller<Frame> {
    private static final int SEARCH = Commands.codeOf(new Search());
    private static final long MAX_SEARCH_DELAY_NANOS = 60_000_000;

    /** The manual does not give the heartbeat's bytes. */
    private static final Bytes HEARTBEAT = Bytes.fromHex("00");

    private final Fc4Card card;
    private final SplittableRandom jitter;
    private final Framing<Frame> framing;

    Fc4Controller(Fc4Card card, long seed, InstantSource time) {
        this.card = card;
        jitter = new SplittableRandom(seed);
        framing = new ForgetfulFraming(time);
    }

    @Override
    public SimulatedCard card() {
        return card;
    }

    @Override
    public Framing<Frame> framing() {
        return framing;
    }

    @Override
    public Optional<Object> requestIn(Frame frame) {
        return isForUs(frame) ? decode(frame).map(Object.class::cast) : Optional.empty();
    }

    @Override
    public Optional<Bytes> receive(Frame frame) {
        return answer(
                frame,
                () -> decode(frame)
                        .map(card::receive)
                        .orElseGet(() -> card.refuse(
                                Commands.isRequest(frame.code())
                                        ? CardError.INVALID_PARAMETER
                                        : CardError.UNKNOWN_COMMAND)));
    }

    @Override
    public Optional<Bytes> receiveWhileBusy(Frame frame) {
        return answer(frame, () -> card.refuse(CardError.DRIVE_NOT_READY));
    }

    @Override
    public Optional<Bytes> receiveDamaged(Frame frame) {
        return answer(frame, () -> card.refuse(CardError.CRC));
    }

    /** Searching again is of use only if cards do not always answer in step. */
    @Override
    public Duration turnaround(Frame frame) {
        return frame.code() == SEARCH ? Duration.ofNanos(jitter.nextLong(MAX_SEARCH_DELAY_NANOS)) : Duration.ZERO;
    }

    @Override
    public void listensOn(int port) {
        card.listensOn(port);
    }

    @Override
    public Optional<Dialling.Script> script(Dialling dialling) {
        return dialling == Dialling.ETHERNET
                ? Optional.of(new Dialling.Script(card.uid(), Bytes.EMPTY, HEARTBEAT))
                : Optional.empty();
    }

    @Override
    public void power(boolean present) {
        card.power(present);
    }

    /** A request that changes the GID is still answered from the old one. */
    private Optional<Bytes> answer(Frame frame, Supplier<Optional<Reply>> action) {
        if (!isForUs(frame)) {
            return Optional.empty();
        }
        int gid = card.gid();
        return action.get().map(reply -> framing.encode(frame.reply(gid, reply)));
    }

    private boolean isForUs(Frame frame) {
        return !Commands.isReply(frame.body())
                && (frame.destination() == Frame.ANY_CARD || frame.destination() == card.gid());
    }

    private static Optional<Request<?>> decode(Frame frame) {
        try {
            return Optional.of(Commands.REQUEST.decode(frame.body()));
        } catch (WireException unreadable) {
            return Optional.empty();
        }
    }
}
