package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U32;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Checksums;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.protocol.wire.WireReader;
import io.signfleet.protocol.wire.WireWriter;
import java.util.List;

/**
 * The envelope that every file in a card's flash has, but for the firmware.
 *
 * <pre>
 * | type | name (4) | length of the whole file (4) | body | CRC-16/ARC of all before it (2) |
 * </pre>
 */
public record CardFile(int type, FileName name, Bytes body) {
    public static final int PROGRAM = 0;
    public static final int CONFIGURATION = 1;
    public static final int SCAN = 2;

    /** What Onbon's software sends. The manual gives fonts the type of {@link #PICTURES}. */
    public static final int FONT = 3;

    public static final int PICTURES = 4;

    private static final int ENVELOPE_BYTES = 11;

    /** Reads a whole file, and refuses one whose length or CRC is wrong. */
    public static CardFile decode(Bytes bytes) {
        var in = new WireReader(bytes);
        int type = U8.read(in);
        FileName name = FileName.CODEC.read(in);
        int length = U32.read(in);
        if (length != bytes.length()) {
            throw new WireException("length", "says " + length + " in a file of " + bytes.length() + " bytes");
        }
        var file = new CardFile(type, name, in.bytes(length - ENVELOPE_BYTES));
        int crc = U16.read(in);
        if (crc != file.crc()) {
            throw new WireException("crc", "says %04X, but the file's is %04X".formatted(crc, file.crc()));
        }
        return file;
    }

    public Bytes encode() {
        WireWriter out = withoutCrc();
        U16.write(crc(), out);
        return out.toBytes();
    }

    public int length() {
        return body.length() + ENVELOPE_BYTES;
    }

    public int crc() {
        return Checksums.crc16Arc(withoutCrc().toBytes());
    }

    /** The body, if the file has one of these types. */
    Bytes bodyOfType(Integer... types) {
        if (!List.of(types).contains(type)) {
            throw new WireException("type", type + " is not one of " + List.of(types));
        }
        return body;
    }

    private WireWriter withoutCrc() {
        var out = new WireWriter();
        U8.write(type, out);
        FileName.CODEC.write(name, out);
        U32.write(length(), out);
        out.bytes(body);
        return out;
    }
}
