package io.signfleet.simulator.bx6;

import io.signfleet.protocol.bx6.Bx6Framing;
import io.signfleet.protocol.bx6.Commands;
import io.signfleet.protocol.bx6.DisplayCommands;
import io.signfleet.protocol.bx6.Frame;
import io.signfleet.protocol.bx6.Header;
import io.signfleet.protocol.bx6.Request;
import io.signfleet.protocol.bxy.BxyFrames;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Framing;
import io.signfleet.protocol.wire.Wire;
import java.util.Optional;

/**
 * Nothing says that a card checks a header's version. So this one also hears BX-K and BX-Y frames, and does the worst
 * that their codes can mean to it, without a reply: A7 01 deletes every area, and A2 07 turns the brightness to 0.
 */
final class CarelessFraming implements Framing<Frame> {
    static final CarelessFraming INSTANCE = new CarelessFraming();

    private CarelessFraming() {}

    @Override
    public Bytes encode(Frame frame) {
        return Bx6Framing.INSTANCE.encode(frame);
    }

    @Override
    public Decoder decoder(Sink<Frame> sink) {
        Decoder own = Bx6Framing.INSTANCE.decoder(sink);
        Decoder foreign = BxyFrames.FRAMING.decoder(frame -> mistake(frame.body())
                .map(request -> Commands.CALL.encode(new Commands.Call(request, false)))
                .ifPresent(body -> sink.frame(
                        new Frame(frame.destination(), frame.source(), new Header.Manual(Frame.ANY_DEVICE), body))));
        return bytes -> {
            own.feed(bytes);
            foreign.feed(bytes);
        };
    }

    private static Optional<Request<?>> mistake(Bytes body) {
        return switch (body.length() < 2 ? 0 : Wire.U16_BIG_ENDIAN.decode(body.slice(0, 2))) {
            case 0xA701 -> Optional.of(DisplayCommands.DeleteDynamicAreas.all());
            case 0xA207 -> Optional.of(DisplayCommands.SetBrightness.fixed(0));
            default -> Optional.empty();
        };
    }
}
