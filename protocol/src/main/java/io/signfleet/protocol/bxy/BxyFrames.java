package io.signfleet.protocol.bxy;

import io.signfleet.protocol.bxk.BxkFraming;
import io.signfleet.protocol.bxk.Commands;
import io.signfleet.protocol.bxk.Frame;
import io.signfleet.protocol.bxk.Request;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Framing;
import java.time.Duration;
import java.util.Optional;

/** BX-K's frames as a player uses them: longer, for any device type, and answered also when broadcast. */
public final class BxyFrames {
    /** Header, body and check value, before escaping. */
    public static final int MAX_FRAME_BYTES = 64 * 1024;

    public static final Framing<Frame> FRAMING = new BxkFraming(MAX_FRAME_BYTES);

    /** The least time between two commands. */
    public static final Duration COMMAND_GAP = Duration.ofMillis(100);

    /** The least time between two refreshes of a dynamic area. */
    public static final Duration REFRESH_GAP = Duration.ofSeconds(1);

    private BxyFrames() {}

    /** A frame from the host to a player. */
    public static Frame to(int address, Request<?> request) {
        Bytes body = BxyCommands.CALL.encode(new Commands.Call(request, true));
        return new Frame(address, Frame.HOST, Optional.empty(), Frame.Check.CRC16, false, Frame.ANY_DEVICE, body);
    }

    /** Whether {@code heard} can be a player's answer to {@code sent}, rather than an echo or another's traffic. */
    public static boolean answers(Frame heard, Frame sent) {
        boolean namesHost = heard.source() == sent.source() || heard.destination() == sent.source();
        boolean addressed =
                sent.destination() == Frame.BROADCAST ? namesHost && !heard.equals(sent) : heard.answers(sent);
        return addressed && BxyCommands.TABLE.isReply(heard.body());
    }
}
