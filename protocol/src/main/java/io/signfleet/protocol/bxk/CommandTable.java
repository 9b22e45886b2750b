package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Wire.REST;
import static io.signfleet.protocol.wire.Wire.U16_BIG_ENDIAN;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Choice;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Dialect;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.protocol.wire.WireReader;
import io.signfleet.protocol.wire.WireWriter;

/**
 * A family's requests and replies by their codes, and the frame bodies that carry them. BX-K and BX-Y each have one.
 *
 * <pre>
 * request: | group | command | 01 answer, 02 do not | fields |
 * reply:   | group | command | error                | fields |
 * </pre>
 */
public record CommandTable(Choice<Request<?>> requests, Choice<Reply> replies) {
    private static final int NACK = 0xA001;
    private static final int BLOCK_WRITTEN = 0xA106;
    private static final int HEARTBEAT = 0xA408;

    /** Group, command, error and two reserved bytes. */
    private static final int BARE_REPLY_BYTES = 5;

    private static final Codec<Integer> CODE = U16_BIG_ENDIAN;
    private static final Codec<Boolean> REPLY_WANTED = Wire.flag(1, 2);

    /** The body of a frame from the host. */
    public Codec<Commands.Call> call() {
        return Codec.of(this::readCall, this::writeCall);
    }

    /** The body of a frame from a card. */
    public Codec<Reply> reply() {
        return Codec.of(this::readReply, replies.after(CODE)::write);
    }

    /** Whether a frame's body starts with the code of a known reply. */
    public boolean isReply(Bytes body) {
        return body.length() >= 2 && replies.knows(CODE.read(new WireReader(body)));
    }

    /** Reads a frame from either end. A reply is from the card also where the card left the addresses as they came. */
    public Dialect.Message read(Frame frame) {
        int code = CODE.read(new WireReader(frame.body()));
        String printed = "%02X %02X".formatted(code >> 8, code & 0xFF);
        if (!requests.knows(code) && !replies.knows(code)) {
            throw new WireException(printed + " is not a known command");
        }
        if (!comesFromCard(frame, code)) {
            var request = (Record) call().decode(frame.body()).request();
            return new Dialect.Message(false, frame.source(), frame.destination(), printed, request);
        }
        var reply = (Record) reply().decode(frame.body());
        return isHost(frame.source())
                ? new Dialect.Message(true, frame.destination(), frame.source(), printed, reply)
                : new Dialect.Message(true, frame.source(), frame.destination(), printed, reply);
    }

    /**
     * Where the addresses and the code leave it open, the third byte tells: 1 or 2 in a request, an error in a reply.
     * Errors 1 and 2 under the request's own code are the request's very bytes, except in the reply to a block.
     */
    private boolean comesFromCard(Frame frame, int code) {
        if (!requests.knows(code) || (isHost(frame.destination()) && !isHost(frame.source()))) {
            return true;
        }
        Bytes body = frame.body();
        if (!replies.knows(code) || body.length() < BARE_REPLY_BYTES) {
            return false;
        }
        boolean tooShortForABlock = code == BLOCK_WRITTEN && body.length() == BARE_REPLY_BYTES + 4;
        return tooShortForABlock || (body.get(2) != 1 && body.get(2) != 2);
    }

    private static boolean isHost(int address) {
        return address >= Frame.HOST && address <= 0xDFFF;
    }

    private Commands.Call readCall(WireReader in) {
        Codec<Request<?>> fields = requests.fieldsOf(CODE.read(in));
        boolean replyWanted = REPLY_WANTED.read(in);
        return new Commands.Call(fields.read(in), replyWanted);
    }

    private void writeCall(Commands.Call call, WireWriter out) {
        int code = requests.codeOf(call.request());
        CODE.write(code, out);
        REPLY_WANTED.write(call.replyWanted(), out);
        requests.fieldsOf(code).write(call.request(), out);
    }

    /**
     * The manual does not say whether a refusal comes as a NACK or under the reply's own code, so both read as a NACK.
     * Only the reply to a block carries a field, its address, beside an error. A heartbeat has no error byte.
     */
    private Reply readReply(WireReader in) {
        int code = CODE.read(in);
        Bytes fields = REST.read(in);
        boolean refused = fields.length() > 0 && fields.get(0) != CardError.NONE.code();
        boolean keepsFields = (code == BLOCK_WRITTEN || code == HEARTBEAT) && fields.length() > 3;
        return replies.fieldsOf(refused && !keepsFields ? NACK : code).decode(fields);
    }
}
