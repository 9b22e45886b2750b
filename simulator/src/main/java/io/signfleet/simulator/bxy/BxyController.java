package io.signfleet.simulator.bxy;

import io.signfleet.protocol.bxk.Frame;
import io.signfleet.protocol.bxk.Reply;
import io.signfleet.protocol.bxy.BxyCommands;
import io.signfleet.protocol.bxy.BxyError;
import io.signfleet.protocol.bxy.BxyFrames;
import io.signfleet.protocol.bxy.PlayerCommands;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Framing;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.simulator.Controller;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Turns the frames that are meant for a player into requests, and its replies into bytes. */
record BxyController(@Override BxyCard card, int address) implements Controller<Frame> {
    private static final Set<Integer> GROUPS = Set.of(0xA1, 0xA2, 0xA3, 0xA7);
    private static final int NO_REPLY_WANTED = 2;
    private static final int START = 0xA5;

    /** The device type in the manual's examples, beside the wildcard. */
    private static final int DEVICE_TYPE = 0x69;

    @Override
    public Framing<Frame> framing() {
        return BxyFrames.FRAMING;
    }

    @Override
    public Optional<Object> requestIn(Frame frame) {
        try {
            return isMeant(frame)
                    ? Optional.of(BxyCommands.CALL.decode(frame.body()).request())
                    : Optional.empty();
        } catch (WireException unreadable) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<Bytes> receive(Frame frame) {
        return answer(frame, () -> carryOut(frame));
    }

    @Override
    public Optional<Bytes> receiveWhileBusy(Frame frame) {
        requestIn(frame).ifPresent(card::note);
        return answer(frame, () -> new PlayerCommands.Refusal(BxyError.BUSY));
    }

    @Override
    public Optional<Bytes> receiveDamaged(Frame frame) {
        return answer(frame, () -> new PlayerCommands.Refusal(BxyError.FRAME_CHECK));
    }

    @Override
    public void power(boolean present) {
        card.power(present);
    }

    private boolean isMeant(Frame frame) {
        return (frame.destination() == address || frame.destination() == Frame.BROADCAST)
                && (frame.deviceType() == Frame.ANY_DEVICE || frame.deviceType() == DEVICE_TYPE);
    }

    private Optional<Bytes> answer(Frame frame, Supplier<Reply> action) {
        if (!isMeant(frame)) {
            return Optional.empty();
        }
        Reply reply = action.get();
        boolean unwanted = frame.body().length() > 2 && frame.body().get(2) == NO_REPLY_WANTED;
        return unwanted ? Optional.empty() : Optional.of(encode(reply, frame));
    }

    private Reply carryOut(Frame frame) {
        if (frame.check() != Frame.Check.CRC16) {
            return new PlayerCommands.Refusal(BxyError.FRAME_CHECK);
        }
        if (frame.body().length() == 0 || !GROUPS.contains(frame.body().get(0))) {
            return new PlayerCommands.Refusal(BxyError.UNKNOWN_GROUP);
        }
        try {
            return card.carryOut(BxyCommands.CALL.decode(frame.body()).request());
        } catch (WireException e) {
            return new PlayerCommands.Refusal(e.field().equals("time") ? BxyError.DATE_TIME : BxyError.UNKNOWN_COMMAND);
        }
    }

    /** The manual's replies begin with one A5, and do not swap the addresses. */
    private Bytes encode(Reply reply, Frame request) {
        Bytes bytes = framing()
                .encode(new Frame(
                        address,
                        request.source(),
                        Optional.empty(),
                        Frame.Check.CRC16,
                        false,
                        request.deviceType(),
                        BxyCommands.REPLY.encode(reply)));
        int last = 0;
        while (bytes.get(last + 1) == START) {
            last++;
        }
        return bytes.slice(last, bytes.length());
    }
}
