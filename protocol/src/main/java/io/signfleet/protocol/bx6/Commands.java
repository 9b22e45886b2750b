package io.signfleet.protocol.bx6;

import static io.signfleet.protocol.wire.Wire.FLAG;
import static io.signfleet.protocol.wire.Wire.REST;
import static io.signfleet.protocol.wire.Wire.U16;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Choice;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireReader;
import io.signfleet.protocol.wire.WireWriter;
import java.util.Set;
import java.util.SortedMap;

/**
 * Every request and reply by its code, and the frame bodies that carry them.
 *
 * <pre>
 * request: | 01 answer, 00 do not | group | command | length (2)                          | fields |
 * reply:   | reserved             | group | command | status (2) | error (2) | length (2) | fields |
 * </pre>
 *
 * A reply with fields has its request's code plus 80. Group A7 reserves the length, which its pixels can outgrow.
 */
public final class Commands {
    private static final int PING = 0xA200;
    private static final int ACK = 0xA000;
    private static final int NACK = 0xA001;
    private static final int REPLY_BIT = 0x80;
    private static final int UNMEASURED_GROUP = 0xA7;
    private static final int STATUS_REFUSED = 1;
    private static final int NO_CODE = -1;

    static final Choice<Request<?>> REQUESTS = Choice.<Request<?>>of("request")
            .when(PING, SystemCommands.Ping.LAYOUT)
            .when(0xA202, SystemCommands.SetClock.LAYOUT)
            .when(0xA205, DisplayCommands.SetPower.LAYOUT)
            .when(0xA207, DisplayCommands.SetBrightness.LAYOUT)
            .when(0xA20F, SystemCommands.ReadStatus.LAYOUT)
            .when(0xA219, DisplayCommands.ReadBrightness.LAYOUT)
            .when(0xA403, NetworkCommands.Search.LAYOUT)
            .when(0xA700, DisplayCommands.UpdateDynamicAreas.LAYOUT)
            .when(0xA701, DisplayCommands.DeleteDynamicAreas.LAYOUT)
            .when(0xA702, VoiceCommands.ReplaceVoiceQueue.LAYOUT)
            .when(0xA707, VoiceCommands.InsertVoice.LAYOUT);

    /** All but the NACK, which has no fields of its own. */
    static final Choice<Reply> REPLIES = Choice.<Reply>of("reply")
            .when(ACK, Reply.Ack.LAYOUT)
            .when(0xA280, SystemCommands.Identity.LAYOUT)
            .when(0xA28F, SystemCommands.Status.LAYOUT)
            .when(0xA299, DisplayCommands.CurrentBrightness.LAYOUT)
            .when(0xA482, NetworkCommands.Heartbeat.LAYOUT)
            .when(0xA483, NetworkCommands.Found.LAYOUT);

    /** Known from Onbon's SDK alone, and so sent under its header. */
    private static final Set<Integer> NOT_IN_MANUAL = Set.of(0xA202, 0xA205, 0xA20F, 0xA403);

    private static final Codec<Integer> CODE = Wire.U16_BIG_ENDIAN;

    /** The body of a frame from the host. */
    public static final Codec<Call> CALL = Codec.of(Commands::readCall, Commands::writeCall);

    /** The body of a frame from a card. */
    public static final Codec<Reply> REPLY = Codec.of(Commands::readReply, Commands::writeReply);

    private Commands() {}

    /** A request, and whether the card is to answer it. */
    public record Call(Request<?> request, boolean replyWanted) {}

    /** The group and command of a frame's body, such as {@code 0xA200}, or -1 if it is too short to have them. */
    public static int codeOf(Bytes body) {
        return body.length() < 3 ? NO_CODE : CODE.decode(body.slice(1, 3));
    }

    /** The record of every request, by its code. */
    public static SortedMap<Integer, Class<?>> requestTypes() {
        return REQUESTS.types();
    }

    /** Whether a request has this code, given as group and command: {@code 0xA200}. */
    public static boolean isRequest(int code) {
        return REQUESTS.knows(code);
    }

    /** Whether a frame's body has the code of something that a card sends. */
    public static boolean isReply(Bytes body) {
        int code = codeOf(body);
        boolean requestsOwn = (code & REPLY_BIT) != 0 && isRequest(code & ~REPLY_BIT);
        return code == NACK || REPLIES.knows(code) || requestsOwn;
    }

    static boolean isInManual(Request<?> request) {
        return !NOT_IN_MANUAL.contains(REQUESTS.codeOf(request));
    }

    /** Whether a reply is of a kind that the request can get. An ACK is no answer to a question, but for a ping. */
    static boolean canAnswer(Bytes reply, Bytes request) {
        int asked = codeOf(request);
        int answered = codeOf(reply);
        if (answered == ACK) {
            return asked == PING || !REPLIES.knows(asked | REPLY_BIT);
        }
        return answered == NACK || (answered != asked && answered == (asked | REPLY_BIT));
    }

    private static Call readCall(WireReader in) {
        boolean replyWanted = in.u8() == 1;
        return new Call(lengthAndFields(CODE.read(in)).read(in), replyWanted);
    }

    private static void writeCall(Call call, WireWriter out) {
        int code = REQUESTS.codeOf(call.request());
        FLAG.write(call.replyWanted(), out);
        CODE.write(code, out);
        lengthAndFields(code).write(call.request(), out);
    }

    /** In group A7 we send zeros, as the manual and the 6Q library do. The SDK sends a length, which is ignored. */
    private static Codec<Request<?>> lengthAndFields(int code) {
        Codec<Request<?>> fields = REQUESTS.fieldsOf(code);
        if (code >> 8 != UNMEASURED_GROUP) {
            return Wire.sized(U16, fields);
        }
        return Codec.of(
                in -> {
                    in.skip(2);
                    return fields.read(in);
                },
                (request, out) -> {
                    out.repeat(0, 2);
                    fields.write(request, out);
                });
    }

    /**
     * Any sign of a refusal makes a NACK, whatever the code. The length is not relied on: the manual's one reply with
     * fields counts a byte more than it lists.
     */
    private static Reply readReply(WireReader in) {
        in.skip(1);
        int code = CODE.read(in);
        boolean refused = (U16.read(in) & STATUS_REFUSED) != 0;
        CardError error = CardError.CODEC.read(in);
        in.skip(2);
        if (code == NACK || refused || error != CardError.NONE) {
            in.skip(in.remaining());
            return new Reply.Nack(error);
        }
        return REPLIES.fieldsOf(code).read(in);
    }

    private static void writeReply(Reply reply, WireWriter out) {
        boolean refused = reply instanceof Reply.Nack;
        int code = refused ? NACK : REPLIES.codeOf(reply);
        out.u8(0);
        CODE.write(code, out);
        U16.write(refused ? STATUS_REFUSED : 0, out);
        CardError.CODEC.write(reply.error(), out);
        Wire.sized(U16, REST)
                .write(refused ? Bytes.EMPTY : REPLIES.fieldsOf(code).encode(reply), out);
    }
}
