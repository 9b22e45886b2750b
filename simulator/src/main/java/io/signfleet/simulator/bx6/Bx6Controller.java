package io.signfleet.simulator.bx6;

import io.signfleet.protocol.bx6.CardError;
import io.signfleet.protocol.bx6.Commands;
import io.signfleet.protocol.bx6.Frame;
import io.signfleet.protocol.bx6.Header;
import io.signfleet.protocol.bx6.Reply;
import io.signfleet.protocol.bx6.Request;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Framing;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.simulator.Controller;
import io.signfleet.simulator.Dialling;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Turns the frames that are meant for a card into requests, and its replies into bytes. */
record Bx6Controller(@Override Bx6Card card) implements Controller<Frame> {
    private static final Set<Integer> GROUPS = Set.of(0xA2, 0xA4, 0xA7);

    @Override
    public Framing<Frame> framing() {
        return CarelessFraming.INSTANCE;
    }

    @Override
    public Optional<Object> requestIn(Frame frame) {
        try {
            return isMeant(frame)
                    ? Optional.of(Commands.CALL.decode(frame.body()).request())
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
        return answer(frame, () -> new Reply.Nack(CardError.BUSY));
    }

    @Override
    public Optional<Bytes> receiveDamaged(Frame frame) {
        return answer(frame, () -> new Reply.Nack(CardError.FRAME_CHECK));
    }

    @Override
    public void listensOn(int port) {
        card.listensOn(port);
    }

    @Override
    public Optional<Dialling.Script> script(Dialling dialling) {
        Nameplate plate = card.plate();
        var header = new Header.Manual(plate.type().deviceType());
        Bytes heartbeat = framing()
                .encode(new Frame(Frame.HOST, plate.address(), header, Commands.REPLY.encode(card.heartbeat())));
        return dialling == Dialling.ETHERNET
                ? Optional.of(new Dialling.Script(plate.barcode(), heartbeat, heartbeat))
                : Optional.empty();
    }

    @Override
    public void power(boolean present) {
        card.power(present);
    }

    private boolean isMeant(Frame frame) {
        boolean forAnother = frame.header() instanceof Header.Sdk sdk
                && sdk.barcode()
                        .filter(barcode -> !barcode.equals(card.plate().barcode()))
                        .isPresent();
        int to = frame.destination();
        return !forAnother && (to == card.plate().address() || to == Frame.ANY_CARD || to == Frame.BROADCAST);
    }

    private Optional<Bytes> answer(Frame frame, Supplier<Reply> action) {
        if (!isMeant(frame)) {
            return Optional.empty();
        }
        Reply reply = action.get();
        boolean unwanted = frame.body().length() > 0 && frame.body().get(0) == 0;
        return unwanted
                ? Optional.empty()
                : Optional.of(framing().encode(frame.reply(card.plate().address(), reply)));
    }

    private Reply carryOut(Frame frame) {
        int deviceType = frame.header().deviceType();
        if (deviceType != Frame.ANY_DEVICE && deviceType != card.plate().type().deviceType()) {
            return new Reply.Nack(CardError.CARD_TYPE);
        }
        int code = Commands.codeOf(frame.body());
        if (!Commands.isRequest(code)) {
            return new Reply.Nack(GROUPS.contains(code >> 8) ? CardError.UNKNOWN_COMMAND : CardError.UNKNOWN_GROUP);
        }
        Request<?> request;
        try {
            request = Commands.CALL.decode(frame.body()).request();
        } catch (WireException e) {
            return new Reply.Nack(e.field().equals("time") ? CardError.DATE_TIME : CardError.SCREEN_PARAMETER);
        }
        return card.carryOut(request);
    }
}
