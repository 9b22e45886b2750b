package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.fc4.Fields.GBK;
import static io.signfleet.protocol.wire.Wire.U16;

import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.WireException;
import java.nio.charset.Charset;

/**
 * Builds text for a card, in which two control characters are commands. They come only from this class's methods, and
 * {@link #plain} takes nothing but characters that a card's fonts can show.
 */
public final class ZoneText {
    public static final int MAX_BYTES = 1200;

    static final Codec<String> CODEC = Fields.counted(U16, 1, MAX_BYTES, GBK);

    private static final Charset GB2312 = Charset.forName("GB2312");

    private final StringBuilder text = new StringBuilder();

    /** Printable ASCII. */
    public static boolean isLatin(int character) {
        return character >= ' ' && character <= '~';
    }

    /**
     * A character that has a cell in a GB2312 font, and so in a GBK font too. It is encoded as GBK, whose mapping has the
     * middle dot and the dash that people type.
     */
    public static boolean isChinese(int character) {
        byte[] code = Character.toString(character).getBytes(GBK);
        boolean privateUse = Character.getType(character) == Character.PRIVATE_USE;
        return code.length == 2 && !privateUse && !new String(code, GB2312).contains("\uFFFD");
    }

    public ZoneText plain(String plain) {
        text.append(requirePlain(plain));
        return this;
    }

    public ZoneText newLine() {
        text.append('\n');
        return this;
    }

    /** Shows as four spaces. */
    public ZoneText tab() {
        text.append('\t');
        return this;
    }

    public String build() {
        return text.toString();
    }

    static String requirePlain(String text) {
        text.codePoints().forEach(character -> {
            if (!isLatin(character) && !isChinese(character)) {
                throw new WireException("text", "U+%04X is not in the card's fonts".formatted(character));
            }
        });
        return text;
    }
}
