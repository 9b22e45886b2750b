package io.signfleet.protocol.bxk;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Coded;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.protocol.wire.WireWriter;
import java.nio.charset.Charset;

/**
 * Builds an area's text, in which a backslash starts a command to the card. Commands come only from this class's
 * methods, and {@link #plain} takes nothing that a card could mistake for one.
 */
public final class AreaText {
    /** The 8 by 16 Latin font, by the manual's naming. */
    public static final FileName LATIN_16 = new FileName("E000");

    /** The 16 by 16 Chinese font, by the manual's naming. */
    public static final FileName CHINESE_16 = new FileName("O000");

    private static final Charset GBK = Charset.forName("GBK");
    private static final Charset GB2312 = Charset.forName("GB2312");

    private final WireWriter out = new WireWriter();

    /** Printable ASCII, without the backslash: no escape for it is known. */
    public static boolean isLatin(int character) {
        return character >= ' ' && character <= '~' && character != '\\';
    }

    /**
     * A character that has a cell in a GB2312 font, and so in a GBK font too. Neither of its bytes can be a backslash.
     * It is encoded as GBK, whose mapping has the middle dot and the dash that people type.
     */
    public static boolean isChinese(int character) {
        byte[] code = Character.toString(character).getBytes(GBK);
        boolean privateUse = Character.getType(character) == Character.PRIVATE_USE;
        return code.length == 2 && !privateUse && !new String(code, GB2312).contains("\uFFFD");
    }

    public AreaText font(FileName name) {
        return command("F" + name);
    }

    public AreaText ink(Ink ink) {
        return command("C" + ink.code());
    }

    public AreaText newLine() {
        return command("n");
    }

    public AreaText plain(String text) {
        text.codePoints().forEach(character -> {
            if (!isLatin(character) && !isChinese(character)) {
                throw new WireException("text", "U+%04X is not in the card's fonts".formatted(character));
            }
        });
        out.bytes(Bytes.of(text.getBytes(GBK)));
        return this;
    }

    public Bytes toBytes() {
        return out.toBytes();
    }

    private AreaText command(String command) {
        out.bytes(Bytes.of(("\\" + command).getBytes(US_ASCII)));
        return this;
    }

    public enum Ink implements Coded {
        RED(1),
        GREEN(2),
        YELLOW(3),
        BLUE(4),
        CYAN(5),
        MAGENTA(6),
        WHITE(7);

        private final int code;

        Ink(int code) {
            this.code = code;
        }

        @Override
        public int code() {
            return code;
        }
    }
}
