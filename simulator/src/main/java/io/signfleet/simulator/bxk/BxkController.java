package io.signfleet.simulator.bxk;

import io.signfleet.protocol.bxk.BxkFraming;
import io.signfleet.protocol.bxk.CardError;
import io.signfleet.protocol.bxk.Commands;
import io.signfleet.protocol.bxk.Frame;
import io.signfleet.protocol.bxk.GprsModem;
import io.signfleet.protocol.bxk.NetworkCommands;
import io.signfleet.protocol.bxk.Reply;
import io.signfleet.protocol.bxk.Request;
import io.signfleet.protocol.bxk.SetupCommands;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Framing;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.protocol.wire.WireWriter;
import io.signfleet.simulator.Controller;
import io.signfleet.simulator.Dialling;
import io.signfleet.simulator.SimulatedCard;
import java.util.Optional;
import java.util.function.Supplier;

/** Turns the frames that are meant for a card into requests, and its replies into bytes. */
final class BxkController implements Controller<Frame> {
    private static final int FIRST_GROUP = 0xA1;
    private static final int LAST_GROUP = 0xA4;
    private static final int NO_REPLY_WANTED = 2;
    private static final int START = 0xA5;

    private final BxkCard card;

    BxkController(BxkCard card) {
        this.card = card;
    }

    @Override
    public SimulatedCard card() {
        return card;
    }

    @Override
    public Framing<Frame> framing() {
        return BxkFraming.INSTANCE;
    }

    @Override
    public Optional<Object> requestIn(Frame frame) {
        try {
            return card.hardware().listensTo(frame) ? Optional.of(decode(frame)) : Optional.empty();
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
        requestIn(frame).ifPresent(card::record);
        return answer(frame, () -> new Reply.Nack(CardError.BUSY));
    }

    @Override
    public Optional<Bytes> receiveDamaged(Frame frame) {
        return answer(frame, () -> new Reply.Nack(CardError.FRAME_CHECK));
    }

    @Override
    public void listensOn(int port) {
        card.listenOn(port);
    }

    /** Over Ethernet a card waits to be asked who it is. A modem logs in by itself. */
    @Override
    public Optional<Dialling.Script> script(Dialling dialling) {
        Hardware hardware = card.hardware();
        if (dialling == Dialling.GPRS) {
            String id = hardware.serial();
            return Optional.of(new Dialling.Script(
                    id,
                    GprsModem.INSTANCE.encode(new GprsModem.Login(id)),
                    GprsModem.INSTANCE.encode(new GprsModem.Alive())));
        }
        if (!hardware.type().hasEthernet()) {
            return Optional.empty();
        }
        NetworkCommands.Heartbeat heartbeat = card.heartbeat();
        Frame asIfAsked = Frame.to(hardware.address(), hardware.type().deviceType(), new NetworkCommands.Search());
        return Optional.of(new Dialling.Script(heartbeat.netId(), Bytes.EMPTY, encode(heartbeat, asIfAsked)));
    }

    @Override
    public void power(boolean present) {
        card.power(present);
    }

    private Optional<Bytes> answer(Frame frame, Supplier<Reply> action) {
        if (!card.hardware().listensTo(frame)) {
            return Optional.empty();
        }
        Reply reply = action.get();
        boolean unwanted = frame.body().length() > 2 && frame.body().get(2) == NO_REPLY_WANTED;
        return unwanted || frame.destination() == Frame.BROADCAST
                ? Optional.empty()
                : Optional.of(encode(reply, frame));
    }

    private Reply carryOut(Frame frame) {
        if (frame.check() == Frame.Check.NONE && !card.hardware().isGeneration6()) {
            return new Reply.Nack(CardError.FRAME_CHECK);
        }
        Bytes body = frame.body();
        if (body.length() > card.hardware().type().bufferBytes()) {
            return new Reply.Nack(CardError.MEMORY_FULL);
        }
        if (body.length() == 0 || body.get(0) < FIRST_GROUP || body.get(0) > LAST_GROUP) {
            return new Reply.Nack(CardError.UNKNOWN_GROUP);
        }
        Request<?> request;
        try {
            request = decode(frame);
        } catch (WireException e) {
            return new Reply.Nack(errorFor(e));
        }
        boolean aboutAddress =
                request instanceof SetupCommands.SetAddress || request instanceof SetupCommands.ReadAddress;
        if (aboutAddress && frame.destination() < Frame.ANY_CARD) {
            return new Reply.Nack(CardError.UNKNOWN_COMMAND);
        }
        return card.carryOut(request, frame.overlay());
    }

    private static Request<?> decode(Frame frame) {
        return Commands.CALL.decode(frame.body()).request();
    }

    /** The manual has errors for a bad name and a bad time. Any other unreadable request counts as unknown. */
    private static CardError errorFor(WireException cause) {
        if (cause.field().startsWith("name")) {
            return CardError.FILE_NAME;
        }
        return cause.field().equals("time") ? CardError.DATE_TIME : CardError.UNKNOWN_COMMAND;
    }

    /** The manual's replies swap the addresses and begin with nine A5. Old firmware does not swap, and sends one. */
    private Bytes encode(Reply reply, Frame request) {
        boolean old = card.hasOldFirmware();
        Bytes bytes = framing()
                .encode(new Frame(
                        old ? request.destination() : request.source(),
                        old ? request.source() : request.destination(),
                        Optional.empty(),
                        Frame.Check.CRC16,
                        false,
                        request.deviceType(),
                        Commands.REPLY.encode(reply)));
        int preamble = 0;
        while (bytes.get(preamble) == START) {
            preamble++;
        }
        var out = new WireWriter();
        out.repeat(START, old ? 1 : 9);
        out.bytes(bytes.slice(preamble, bytes.length()));
        return out.toBytes();
    }
}
