package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Wire.REST;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Choice;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireReader;
import io.signfleet.protocol.wire.WireWriter;

/**
 * Every request and reply by its code, and the frame bodies that carry them.
 *
 * <pre>
 * request: | group | command | 01 answer, 02 do not | fields |
 * reply:   | group | command | error                | fields |
 * </pre>
 */
public final class Commands {
    private static final Choice<Request<?>> REQUESTS = Choice.<Request<?>>of("request")
            .when(0xA101, FileCommands.DeleteFiles.LAYOUT)
            .when(0xA102, SystemCommands.ReadStatus.LAYOUT)
            .when(0xA105, FileCommands.StartWrite.LAYOUT)
            .when(0xA106, FileCommands.WriteBlock.LAYOUT)
            .when(0xA10A, FileCommands.ReadFileInfo.LAYOUT)
            .when(0xA200, SystemCommands.Ping.LAYOUT)
            .when(0xA203, SystemCommands.SetClock.LAYOUT)
            .when(0xA300, DisplayCommands.SetPower.LAYOUT)
            .when(0xA302, DisplayCommands.SetBrightness.LAYOUT)
            .when(0xA306, DisplayCommands.UpdateDynamicAreas.LAYOUT);

    private static final Choice<Reply> REPLIES = Choice.<Reply>of("reply")
            .when(0xA000, Reply.Ack.LAYOUT)
            .when(0xA001, Reply.Nack.LAYOUT)
            .when(0xA102, SystemCommands.Status.LAYOUT)
            .when(0xA106, FileCommands.BlockWritten.LAYOUT)
            .when(0xA18A, FileCommands.FileInfo.LAYOUT);

    private static final Codec<Integer> CODE = Wire.U16_BIG_ENDIAN;
    private static final Codec<Boolean> REPLY_WANTED = Wire.flag(1, 2);

    /** The body of a frame from the host. */
    public static final Codec<Call> CALL = Codec.of(Commands::readCall, Commands::writeCall);

    /** The body of a frame from a card. */
    public static final Codec<Reply> REPLY = Codec.of(Commands::readReply, REPLIES.after(CODE)::write);

    private Commands() {}

    /** A request, and whether the card is to answer it. */
    public record Call(Request<?> request, boolean replyWanted) {}

    /** Whether a request has this code, given as group and command: {@code 0xA200}. */
    public static boolean isRequest(int code) {
        return REQUESTS.knows(code);
    }

    /** Whether a frame's body starts with the code of a known reply. */
    public static boolean isReply(Bytes body) {
        return body.length() >= 2 && REPLIES.knows(CODE.read(new WireReader(body)));
    }

    private static Call readCall(WireReader in) {
        Codec<Request<?>> fields = REQUESTS.fieldsOf(CODE.read(in));
        boolean replyWanted = REPLY_WANTED.read(in);
        return new Call(fields.read(in), replyWanted);
    }

    private static void writeCall(Call call, WireWriter out) {
        int code = REQUESTS.codeOf(call.request());
        CODE.write(code, out);
        REPLY_WANTED.write(call.replyWanted(), out);
        REQUESTS.fieldsOf(code).write(call.request(), out);
    }

    /**
     * The manual does not say whether a refusal comes as a NACK or under the reply's own code, so both read as a NACK.
     * Only the reply to a block carries a field, its address, beside an error.
     */
    private static Reply readReply(WireReader in) {
        int code = CODE.read(in);
        Bytes fields = REST.read(in);
        boolean refused = fields.length() > 0 && fields.get(0) != CardError.NONE.code();
        boolean namesAddress = code == 0xA106 && fields.length() > 3;
        if (refused && !namesAddress) {
            return Reply.Nack.LAYOUT.decode(fields);
        }
        return REPLIES.fieldsOf(code).decode(fields);
    }
}
