package io.signfleet.protocol.fc4;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.WireException;

/**
 * A frame without its marks, length and check value.
 *
 * @param transaction any two bytes, which the card repeats in its reply
 * @param checked whether the frame carries a CRC. A card's frames always do.
 * @param body the command's code and its fields: see {@link Commands}
 */
public record Frame(int destination, int source, int transaction, boolean checked, Bytes body) {
    /** The address of the software that talks to the cards. Any would do. */
    public static final int HOST = 0x0000;

    /** Every card listens, and answers: on a shared bus, all at once. */
    public static final int ANY_CARD = 0xFFFF;

    /** The GID of every new card. */
    public static final int FACTORY_ADDRESS = 0x0101;

    public Frame {
        if (body.length() < 2) {
            throw new WireException("body", "has no command code");
        }
    }

    /** Whether a card can have this address: a group in the high byte and a number in the low one, each 01 to FE. */
    public static boolean isGid(int address) {
        int group = address >> 8;
        int number = address & 0xFF;
        return group >= 0x01 && group <= 0xFE && number >= 0x01 && number <= 0xFE;
    }

    /** A frame from the host to a card, checked by CRC. */
    public static Frame to(int address, int transaction, Request<?> request) {
        return new Frame(address, HOST, transaction, true, Commands.REQUEST.encode(request));
    }

    /** The frame in which the card at {@code address} answers this one. */
    public Frame reply(int address, Reply reply) {
        Bytes answer = Commands.ANSWER.encode(new Commands.Answer(code() & ~Commands.REPLY_BIT, reply));
        return new Frame(source, address, transaction, true, answer);
    }

    /** The command's code as sent: a reply's is that of its request plus {@code 0x8000}. */
    public int code() {
        return body.get(0) | body.get(1) << 8;
    }

    /** Whether this frame is the answer to {@code request}. Late answers are told apart only by their transaction. */
    public boolean answers(Frame request) {
        return code() == request.code() + Commands.REPLY_BIT
                && transaction == request.transaction
                && destination == request.source
                && (source == request.destination || request.destination == ANY_CARD);
    }
}
