package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Wire.REST;
import static io.signfleet.protocol.wire.Wire.U32;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;

/** What an area says aloud, on cards that can speak. */
public sealed interface Speech {
    record Silent() implements Speech {
        static final Layout<Silent> LAYOUT = Layout.of(Silent.class).build();
    }

    /** Reads out the area's own text. */
    record ReadText(Voice voice) implements Speech {
        static final Layout<ReadText> LAYOUT =
                Layout.of(ReadText.class).field("voice", Voice.LAYOUT).build();
    }

    /** Says other words than it shows. They are in GBK; see {@link AreaText#spoken}. */
    record Say(Voice voice, Bytes words) implements Speech {
        static final Layout<Say> LAYOUT = Layout.of(Say.class)
                .field("voice", Voice.LAYOUT)
                .field("words", Wire.sized(U32, REST))
                .build();
    }

    /**
     * Who speaks, and how.
     *
     * @param speakerAndRepeats the speaker, 0 to 5, in the low four bits; the number of repeats in the high four
     */
    record Voice(int speakerAndRepeats, int volume, int speed) {
        static final Layout<Voice> LAYOUT = Layout.of(Voice.class)
                .field("speakerAndRepeats", U8)
                .field("volume", Wire.range(U8, 0, 10))
                .field("speed", Wire.range(U8, 0, 10))
                .build();
    }
}
