package io.signfleet.protocol.bx6;

import io.signfleet.protocol.wire.Bytes;

/** A frame without its marks, escapes, length and check values. */
public record Frame(int destination, int source, Header header, Bytes body) {
    /** The address of the software that talks to the cards. */
    public static final int HOST = 0x8000;

    /** Every card listens, and answers. */
    public static final int ANY_CARD = 0xFFFE;

    /** Every card listens. Onbon's 6Q library sends to it and asks for an answer. */
    public static final int BROADCAST = 0xFFFF;

    public static final int ANY_DEVICE = 0xFFFE;

    /** The sequence number that is never compared. */
    public static final int UNNUMBERED = 0;

    /**
     * A frame from the host to a card, under the header that its request belongs under.
     *
     * @param deviceType a {@link CardType#deviceType()}, or {@link #ANY_DEVICE}
     * @param sequence from 1 to 65535, or {@link #UNNUMBERED}. The manual's header has no place for it.
     */
    public static Frame to(int address, int deviceType, int sequence, Request<?> request) {
        Header header =
                Commands.isInManual(request) ? new Header.Manual(deviceType) : Header.Sdk.of(deviceType, sequence);
        return new Frame(address, HOST, header, Commands.CALL.encode(new Commands.Call(request, true)));
    }

    /** The answer to this frame from the card at {@code address}, under the same header. */
    public Frame reply(int address, Reply reply) {
        return new Frame(source, address, header, Commands.REPLY.encode(reply));
    }

    /**
     * Whether this frame can be the card's answer to {@code request}. An echo, a heartbeat and the reply to another
     * kind of request cannot. The addresses may be swapped or as they came, and the header may be either.
     *
     * <p>A reply that bears another sequence number is late. As no source shows that cards copy the number, one that
     * bears none is accepted: so this alone does not keep a late ACK from confirming the next request.
     */
    public boolean answers(Frame request) {
        boolean swapped = destination == request.source && request.reaches(source);
        boolean unswapped = source == request.source && request.reaches(destination);
        boolean late = sequence() != UNNUMBERED && request.sequence() != UNNUMBERED && sequence() != request.sequence();
        return (swapped || unswapped) && !late && Commands.canAnswer(body, request.body);
    }

    private int sequence() {
        return header instanceof Header.Sdk sdk ? sdk.sequence() : UNNUMBERED;
    }

    private boolean reaches(int address) {
        return destination == address || destination == ANY_CARD || destination == BROADCAST || address == ANY_CARD;
    }
}
