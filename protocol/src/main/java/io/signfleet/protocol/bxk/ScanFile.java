package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireReader;
import java.util.List;

/**
 * The body of an {@code Sxxx} {@link CardFile}, which tells a card how its panel's modules are wired.
 *
 * @param number the host's own name for this wiring, which the card reports back
 * @param rowDecoder whether the modules pick their rows with a 138 decoder
 * @param unitWidth of the smallest piece that repeats
 * @param addressTable up to 64 entries
 */
public record ScanFile(
        Panel.Scan scan,
        int number,
        int rowsPerChannel,
        boolean rowDecoder,
        int uMode,
        Folding folding,
        int unitWidth,
        int unitHeight,
        List<Integer> addressTable) {

    private static final int TABLE_BYTES = 64;
    private static final Codec<List<Integer>> ENTRIES = Wire.list(Wire.range(U8, 0, TABLE_BYTES), U8);

    /** The table takes its 64 bytes however many are used. */
    private static final Codec<List<Integer>> TABLE =
            Codec.of(in -> ENTRIES.read(new WireReader(in.bytes(1 + TABLE_BYTES))), (entries, out) -> {
                ENTRIES.write(entries, out);
                out.repeat(0, TABLE_BYTES - entries.size());
            });

    public static final Codec<ScanFile> LAYOUT = Layout.of(ScanFile.class)
            .field("scan", Wire.coded(Panel.Scan.class))
            .field("number", U8)
            .field("rowsPerChannel", U8)
            .field("rowDecoder", Wire.flag(0, 1))
            .field("uMode", U8)
            .field("folding", Fields.inOrder(U8, Folding.class))
            .field("unitWidth", U8)
            .field("unitHeight", U8)
            .reserved(5)
            .field("addressTable", TABLE)
            .build();

    public static ScanFile from(CardFile file) {
        return LAYOUT.decode(file.bodyOfType(CardFile.SCAN));
    }

    public CardFile toFile(FileName name) {
        return new CardFile(CardFile.SCAN, name, LAYOUT.encode(this));
    }

    /** After how many columns the data line turns. In the order of their codes. */
    public enum Folding {
        NONE,
        TWO_COLUMNS,
        FOUR_COLUMNS,
        EIGHT_COLUMNS
    }
}
