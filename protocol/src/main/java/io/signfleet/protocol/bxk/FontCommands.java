package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Wire.FLAG;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import java.util.List;
import java.util.Optional;

/** Which fonts a card has. They are written as a {@link FontFile}. */
public final class FontCommands {
    private FontCommands() {}

    public record ReadFonts() implements Request<Fonts> {
        static final Layout<ReadFonts> LAYOUT =
                Layout.of(ReadFonts.class).reserved(2).build();

        @Override
        public Class<Fonts> replyType() {
            return Fonts.class;
        }
    }

    /** The fonts' sizes, without their names. */
    public record Fonts(List<FontSize> fonts) implements Reply {
        static final Layout<Fonts> LAYOUT = Layout.of(Fonts.class)
                .fixed("error", CardError.CODEC, CardError.NONE)
                .field("fonts", Fields.afterReserved(Wire.list(U8, FontSize.LAYOUT)))
                .build();
    }

    public record FontSize(boolean chinese, int width, int height) {
        static final Layout<FontSize> LAYOUT = Layout.of(FontSize.class)
                .field("chinese", FLAG)
                .field("width", U8)
                .field("height", U8)
                .build();
    }

    /** Older firmware does not know this request. */
    public record ReadFontDetails() implements Request<FontDetails> {
        static final Layout<ReadFontDetails> LAYOUT =
                Layout.of(ReadFontDetails.class).reserved(2).build();

        @Override
        public Class<FontDetails> replyType() {
            return FontDetails.class;
        }
    }

    public record FontDetails(List<FontDetail> fonts) implements Reply {
        static final Layout<FontDetails> LAYOUT = Layout.of(FontDetails.class)
                .fixed("error", CardError.CODEC, CardError.NONE)
                .field("fonts", Fields.afterReserved(Wire.list(U8, FontDetail.LAYOUT)))
                .build();
    }

    /** One font. Its {@code style} is absent if the file is of the older kind. */
    public record FontDetail(
            FileName name, int width, int height, Optional<FontStyle> style, FontFile.Encoding encoding) {

        // The manual does not say whether the length counts itself, so it is not relied on.
        static final Layout<FontDetail> LAYOUT = Layout.of(FontDetail.class)
                .fixed("length", U8, 30)
                .field("name", FileName.CODEC)
                .field("width", U8)
                .field("height", U8)
                .field("style", FontStyle.IF_SOUND)
                .field("encoding", FontFile.Encoding.CODEC)
                .build();
    }
}
