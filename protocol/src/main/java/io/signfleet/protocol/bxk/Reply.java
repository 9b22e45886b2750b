package io.signfleet.protocol.bxk;

import io.signfleet.protocol.wire.Layout;

/** What a card answers. */
public interface Reply {
    default CardError error() {
        return CardError.NONE;
    }

    record Ack() implements Reply {
        public static final Layout<Ack> LAYOUT = Layout.of(Ack.class)
                .fixed("error", CardError.CODEC, CardError.NONE)
                .reserved(2)
                .build();
    }

    record Nack(@Override CardError error) implements Reply {
        static final Layout<Nack> LAYOUT = Layout.of(Nack.class)
                .field("error", CardError.CODEC)
                .reserved(2)
                .ignoreRest()
                .build();
    }
}
