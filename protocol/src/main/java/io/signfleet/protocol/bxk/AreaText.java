package io.signfleet.protocol.bxk;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Coded;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.protocol.wire.WireWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;

/**
 * Builds an area's text, in which a backslash starts a command to the card. Commands come only from this class's
 * methods, and {@link #plain} takes nothing that a card could mistake for one.
 */
public final class AreaText {
    /** The 8 by 16 Latin font, by the manual's naming. */
    public static final FileName LATIN_16 = new FileName("E000");

    /** The 16 by 16 Chinese font, by the manual's naming. */
    public static final FileName CHINESE_16 = new FileName("O000");

    static final Charset GBK = Charset.forName("GBK");
    private static final Charset GB2312 = Charset.forName("GB2312");

    private final WireWriter out = new WireWriter();
    private boolean gbkFont;
    private boolean utf16;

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

    /** Any two-byte GBK character whose second byte is not that of a backslash. */
    public static boolean isSafeGbk(int character) {
        byte[] code = Character.toString(character).getBytes(GBK);
        return code.length == 2 && code[1] != '\\' && Character.getType(character) != Character.PRIVATE_USE;
    }

    /** A character that can follow a {@code K} font: one UTF-16 unit, of which neither byte is that of a backslash. */
    public static boolean isSafeUtf16(int character) {
        boolean oneUnit = Character.isBmpCodePoint(character) && !Character.isSurrogate((char) character);
        return oneUnit && !Character.isISOControl(character) && character >> 8 != '\\' && (character & 0xFF) != '\\';
    }

    /** Reads a text into its parts. Speech marks stay within the plain parts, for {@link SpeechText#parse}. */
    public static List<TextPart> parse(Bytes text) {
        return TextParts.parse(text);
    }

    /** Lets the text that follows use all of GBK. The card's font must then have more than GB2312. */
    public AreaText allowGbk() {
        gbkFont = true;
        return this;
    }

    public AreaText add(TextPart part) {
        if (part instanceof TextPart.Plain plain) {
            return plain(plain.text());
        }
        out.bytes(Bytes.of(TextParts.command(part).getBytes(US_ASCII)));
        if (part instanceof TextPart.Font font) {
            utf16 = font.takesUtf16();
        }
        return this;
    }

    public AreaText addAll(List<TextPart> parts) {
        parts.forEach(this::add);
        return this;
    }

    public AreaText font(FileName name) {
        return add(new TextPart.Font(name));
    }

    public AreaText ink(Ink ink) {
        return add(new TextPart.Color(ink));
    }

    public AreaText newLine() {
        return add(new TextPart.NewLine());
    }

    public AreaText picture(FileName library, String name) {
        return add(new TextPart.Picture(library, name));
    }

    public AreaText clock(TextPart.ClockField field) {
        return add(new TextPart.ClockValue(field));
    }

    /** Text for an area that is {@link Speech.ReadText read aloud}, where square brackets would be marks. */
    public AreaText spoken(List<SpeechPart> parts) {
        return plain(SpeechText.spell(parts));
    }

    /** Text as someone typed it: a line break starts a new line, and a backslash shows in its full-width form. */
    public AreaText typed(String text) {
        String[] lines = withoutBackslashes(text).split("\r?\n", -1);
        plain(lines[0]);
        Stream.of(lines).skip(1).forEach(line -> newLine().plain(line));
        return this;
    }

    public AreaText plain(String text) {
        text.codePoints().forEach(character -> {
            if (!takes(character)) {
                String reason = utf16 ? "cannot be sent safely as UTF-16" : "is not in the card's fonts";
                throw new WireException("text", "U+%04X %s".formatted(character, reason));
            }
        });
        out.bytes(Bytes.of(text.getBytes(utf16 ? UTF_16BE : GBK)));
        return this;
    }

    public Bytes toBytes() {
        return out.toBytes();
    }

    static String withoutBackslashes(String text) {
        return text.replace('\\', '＼');
    }

    private boolean takes(int character) {
        if (utf16) {
            return isSafeUtf16(character);
        }
        return isLatin(character) || (gbkFont ? isSafeGbk(character) : isChinese(character));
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
