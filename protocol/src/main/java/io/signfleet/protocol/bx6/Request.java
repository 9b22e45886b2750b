package io.signfleet.protocol.bx6;

/** What the host asks of a card. The card answers with an {@code R}, or with a {@link Reply.Nack}. */
public interface Request<R extends Reply> {
    Class<R> replyType();

    /** A request whose answer carries nothing. */
    interface Acknowledged extends Request<Reply.Ack> {
        @Override
        default Class<Reply.Ack> replyType() {
            return Reply.Ack.class;
        }
    }
}
