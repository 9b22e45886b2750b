package io.signfleet.protocol.bx6;

import io.signfleet.protocol.wire.Layout;

/** What a card sends: an answer, or a {@link NetworkCommands.Heartbeat}. */
public interface Reply {
    default CardError error() {
        return CardError.NONE;
    }

    record Ack() implements Reply {
        static final Layout<Ack> LAYOUT = Layout.of(Ack.class).ignoreRest().build();
    }

    /** A refusal. Its error stands in the part that all replies share, so it has no layout of its own. */
    record Nack(@Override CardError error) implements Reply {}
}
