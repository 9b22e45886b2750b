package io.signfleet.protocol.bx6;

import static io.signfleet.protocol.wire.Wire.FLAG;
import static io.signfleet.protocol.wire.Wire.U32;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import java.util.List;

/** The queue of things that a card says aloud, apart from any area. What is {@code stored} goes to flash, not RAM. */
public final class VoiceCommands {
    private static final Codec<Speech> SPEECH = Wire.sized(U32, Speech.IN_QUEUE);

    private VoiceCommands() {}

    /** Puts these in place of the whole queue. */
    public record ReplaceVoiceQueue(boolean stored, List<QueueEntry> entries) implements Request.Acknowledged {
        static final Layout<ReplaceVoiceQueue> LAYOUT = Layout.of(ReplaceVoiceQueue.class)
                .field("stored", FLAG)
                .field("entries", Wire.list(U8, QueueEntry.LAYOUT))
                .build();
    }

    public record QueueEntry(int id, Speech speech) {
        static final Layout<QueueEntry> LAYOUT = Layout.of(QueueEntry.class)
                .field("id", U8)
                .field("speech", SPEECH)
                .build();
    }

    public record InsertVoice(boolean stored, Place place, Speech speech) implements Request.Acknowledged {
        static final Layout<InsertVoice> LAYOUT = Layout.of(InsertVoice.class)
                .field("stored", FLAG)
                .field("place", Words.numbered(Place.class))
                .reserved(3)
                .field("speech", SPEECH)
                .build();
    }

    /** Where in the queue. In the order of their codes. */
    public enum Place {
        /** At the head, cutting off what is being said. */
        NOW,
        NEXT,
        LAST
    }
}
