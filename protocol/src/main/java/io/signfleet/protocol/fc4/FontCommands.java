package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.fc4.Fields.FONT;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import java.util.Optional;

/** The fonts in flash. An index counts them from 0; an id, from 1 to 254, names one. */
public final class FontCommands {
    private FontCommands() {}

    public record CountFonts() implements Request<FontCount> {
        static final Layout<CountFonts> LAYOUT = Layout.of(CountFonts.class).build();
    }

    public record FontCount(int count) implements Reply {
        static final Layout<FontCount> LAYOUT =
                Layout.of(FontCount.class).field("count", U8).build();
    }

    public record ReadFontId(int index) implements Request<FontId> {
        static final Layout<ReadFontId> LAYOUT =
                Layout.of(ReadFontId.class).field("index", U8).build();
    }

    public record FontId(int font) implements Reply {
        static final Layout<FontId> LAYOUT =
                Layout.of(FontId.class).field("font", FONT).build();
    }

    public record ReadFontInfo(int font) implements Request<Typeface> {
        static final Layout<ReadFontInfo> LAYOUT =
                Layout.of(ReadFontInfo.class).field("font", FONT).build();
    }

    /** Refused if the font is not there. */
    public record FindFont(int font) implements Request.Acknowledged {
        static final Layout<FindFont> LAYOUT =
                Layout.of(FindFont.class).field("font", FONT).build();
    }

    /** One packet of a {@link Transfer#font}. Only the first names the font. */
    public record WriteFont(Transfer.Packet packet, Optional<Integer> font)
            implements Request.Acknowledged, Transfer.Carrier {
        static final Layout<WriteFont> LAYOUT = Layout.of(WriteFont.class)
                .field("packet", Transfer.PACKET)
                .field("font", Wire.trailing(FONT))
                .build();

        public WriteFont {
            Transfer.requireOnlyAtStart("font", font, packet);
        }
    }

    public record DeleteFont(int font) implements Request.Acknowledged {
        static final Layout<DeleteFont> LAYOUT =
                Layout.of(DeleteFont.class).field("font", FONT).build();
    }

    public record ReadFontDetails(int font) implements Request<FontDetails> {
        static final Layout<ReadFontDetails> LAYOUT =
                Layout.of(ReadFontDetails.class).field("font", FONT).build();
    }

    /** The second face name is that of a Chinese font's Latin letters. */
    public record FontDetails(int fileVersion, Typeface typeface, String latinFaceName) implements Reply {
        static final Layout<FontDetails> LAYOUT = Layout.of(FontDetails.class)
                .field("fileVersion", U16)
                .fixed("length", U16, 92)
                .field("typeface", Typeface.LAYOUT)
                .field("latinFaceName", Fields.padded(32))
                .ignoreRest()
                .build();
    }
}
