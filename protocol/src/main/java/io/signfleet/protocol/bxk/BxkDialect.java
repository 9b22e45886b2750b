package io.signfleet.protocol.bxk;

import io.signfleet.protocol.bx.Escaping;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Dialect;
import io.signfleet.protocol.wire.Frames;
import java.util.Optional;
import java.util.Set;

/** Reads BX-K frames. BX-Y is framed alike, so the frames that only a BX-Y card can have are left to its dialect. */
public final class BxkDialect implements Dialect {
    private static final int START = 0xA5;
    private static final int LONGEST_BODY = 0xFFFF;
    private static final int LONGEST_PACKET = LONGEST_BODY + 32;

    /** The fifth byte of BX-6's two headers, which BX-K reserves. */
    private static final Set<Integer> BX6_MARKS = Set.of(0xF0, 0x07);

    private static final int BXY_GROUP = 0xA7;
    private static final Bytes BXY_NACK = Bytes.fromHex("A0 01 11");

    /** Twice the largest card's buffer. */
    private static final int LONGEST_OWN_BODY = 2048;

    @Override
    public String family() {
        return "BX-K";
    }

    @Override
    public Optional<Message> read(Bytes frame) {
        return frameIn(frame).filter(found -> !isBxyOnly(found.body())).map(Commands.TABLE::read);
    }

    /**
     * The BX-K or BX-Y frame that these bytes are.
     *
     * @return empty if they are framed as another family's
     * @throws WireException if the frame is damaged
     */
    public static Optional<Frame> frameIn(Bytes bytes) {
        if (bytes.length() == 0 || bytes.get(0) != START) {
            return Optional.empty();
        }
        Bytes packet = Frames.first(new Escaping(LONGEST_PACKET), bytes);
        if (packet.length() > 4 && BX6_MARKS.contains(packet.get(4))) {
            return Optional.empty();
        }
        return Optional.of(Frames.first(new BxkFraming(LONGEST_PACKET), bytes));
    }

    private static boolean isBxyOnly(Bytes body) {
        return body.length() > LONGEST_OWN_BODY
                || (body.length() >= 3
                        && (body.get(0) == BXY_GROUP || body.slice(0, 3).equals(BXY_NACK)));
    }
}
