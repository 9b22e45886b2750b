package io.signfleet.protocol.bx6;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Dialect;
import io.signfleet.protocol.wire.Frames;
import java.util.Optional;

/** Reads BX-6 frames for people. Of the BX families, only this one has F0 or 07 after the addresses. */
public final class Bx6Dialect implements Dialect {
    private static final int START = 0xA5;
    private static final int ADDRESS_BYTES = 4;

    @Override
    public String family() {
        return "BX-6";
    }

    @Override
    public Optional<Message> read(Bytes bytes) {
        if (!hasOurHeader(bytes)) {
            return Optional.empty();
        }
        Frame frame = Frames.first(Bx6Framing.INSTANCE, bytes);
        Bytes body = frame.body();
        boolean reply = Commands.isReply(body);
        Record command = reply
                ? (Record) Commands.REPLY.decode(body)
                : (Record) Commands.CALL.decode(body).request();
        return Optional.of(new Message(
                reply, frame.source(), frame.destination(), body.slice(1, 3).toString(), command));
    }

    /** Looks at the escaped bytes, so that a frame which breaks off later is still ours to explain. */
    private static boolean hasOurHeader(Bytes bytes) {
        int at = 0;
        while (at < bytes.length() && bytes.get(at) == START) {
            at++;
        }
        if (at == 0) {
            return false;
        }
        for (int i = 0; i < ADDRESS_BYTES && at < bytes.length(); i++) {
            boolean escaped = bytes.get(at) == 0xA6 || bytes.get(at) == 0x5B;
            at += escaped ? 2 : 1;
        }
        return at < bytes.length() && Bx6Framing.HEADERS.knows(bytes.get(at));
    }
}
