package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Wire.FLAG;
import static io.signfleet.protocol.wire.Wire.REST;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U32;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Checksums;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.protocol.wire.WireReader;
import io.signfleet.protocol.wire.WireWriter;
import java.util.Optional;

/**
 * What newer font files say about themselves. A CRC before the fields tells them from an older file's last cells.
 *
 * @param cellBytes the length of all cells together
 * @param made when the file was made, in up to 8 characters whose form the manual does not give
 */
public record FontStyle(
        Rotation rotation,
        boolean italic,
        boolean bold,
        boolean underlined,
        int version,
        Language language,
        Typeface typeface,
        int cellBytes,
        String made) {

    static final int BYTES = 23;

    // The manual gives the closing length as 0x16 in the file and as 0x12 in the reply.
    private static final Layout<FontStyle> FIELDS = Layout.of(FontStyle.class)
            .field("rotation", Fields.inOrder(U8, Rotation.class))
            .field("italic", FLAG)
            .field("bold", FLAG)
            .field("underlined", FLAG)
            .field("version", U8)
            .field("language", Fields.inOrder(U8, Language.class))
            .field("typeface", Fields.inOrder(U16, Typeface.class))
            .field("cellBytes", U32)
            .field("made", Wire.text(8))
            .fixed("length", Wire.range(U8, 0x12, 0x16), 0x16)
            .build();

    static final Codec<Optional<FontStyle>> IF_SOUND =
            Wire.orBlank(BYTES, 0, Codec.of(FontStyle::read, FontStyle::write));

    private static FontStyle read(WireReader in) {
        int crc = U16.read(in);
        Bytes fields = REST.read(in);
        if (crc != Checksums.crc16Arc(fields)) {
            throw new WireException("crc", "does not fit the fields");
        }
        return FIELDS.decode(fields);
    }

    private void write(WireWriter out) {
        Bytes fields = FIELDS.encode(this);
        U16.write(Checksums.crc16Arc(fields), out);
        out.bytes(fields);
    }

    /** Clockwise, in the order of their codes. */
    public enum Rotation {
        NONE,
        QUARTER,
        HALF,
        THREE_QUARTERS
    }

    /** In the order of their codes. */
    public enum Language {
        ENGLISH,
        CHINESE,
        KOREAN,
        FRENCH,
        GERMAN,
        RUSSIAN,
        JAPANESE,
        VIETNAMESE
    }

    /** In the order of their codes. */
    public enum Typeface {
        SONG,
        KAI,
        HEI,
        FANG_SONG,
        YA_HEI
    }
}
