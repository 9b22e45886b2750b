package io.signfleet.protocol.fc4;

import io.signfleet.protocol.wire.Layout;

/** What a card answers. */
public interface Reply {
    default CardError error() {
        return CardError.NONE;
    }

    record Ack() implements Reply {
        static final Layout<Ack> LAYOUT = Layout.of(Ack.class).build();
    }

    record Nack(@Override CardError error) implements Reply {
        static final Layout<Nack> LAYOUT = Layout.of(Nack.class)
                .field("error", Fields.checked(CardError.CODEC, error -> error != CardError.NONE, "is no refusal"))
                .ignoreRest()
                .build();
    }
}
