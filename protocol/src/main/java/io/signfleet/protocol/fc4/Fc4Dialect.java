package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.wire.Wire.U16;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Dialect;
import java.util.Optional;

/** Reads FC4 frames for people. The highest bit of the code tells a reply from a request. */
public final class Fc4Dialect implements Dialect {
    @Override
    public String family() {
        return "FC4";
    }

    @Override
    public Optional<Message> read(Bytes bytes) {
        if (bytes.length() < 2 || U16.decode(bytes.slice(0, 2)) != Fc4Framing.START) {
            return Optional.empty();
        }
        Frame frame = Fc4Framing.CODEC.decode(bytes);
        boolean reply = Commands.isReply(frame.body());
        Object command = reply ? Commands.ANSWER.decode(frame.body()).reply() : Commands.REQUEST.decode(frame.body());
        return Optional.of(new Message(
                reply, frame.source(), frame.destination(), "%04X".formatted(frame.code()), (Record) command));
    }
}
