package io.signfleet.protocol.fc4;

/** What the host asks of a card. The card answers with an {@code R}, or with a {@link Reply.Nack}. */
public interface Request<R extends Reply> {
    @SuppressWarnings("unchecked") // CommandTable pairs a request only with the layout of its own R.
    default Class<R> replyType() {
        return (Class<R>) Commands.replyType(Commands.codeOf(this));
    }

    /** A request whose answer carries nothing. */
    interface Acknowledged extends Request<Reply.Ack> {}
}
