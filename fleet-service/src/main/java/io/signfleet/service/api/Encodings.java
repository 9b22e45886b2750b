package io.signfleet.service.api;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells the encoding of a file that people send. Its methods take bytes as a string with one character for each. */
public final class Encodings {
    /** The byte order mark of UTF-8. */
    public static final String UTF_8_MARK = "\u00EF\u00BB\u00BF";

    private static final Charset GBK = Charset.forName("GB18030");
    private static final Charset COMMON_CHINESE = Charset.forName("GB2312");
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** Western words seldom have three accents in a row, and a pair of them stands among plain letters. */
    private static final Pattern NOT_WESTERN = Pattern.compile(
            "[\\xC0-\\xFF]{4}|[\\x80-\\xFF]{5}|(?<![A-Za-z\\x80-\\xFF])([\\xB0-\\xF7][\\xA1-\\xFE])++(?![A-Za-z])");

    /** The signs of Windows-1252, less the dashes, quotation marks and spaces that stand beside words. */
    private static final String SIGN = "[\\x80-\\x83\\x86-\\x89\\xA2-\\xAA\\xAC-\\xBA\\xBC-\\xBE\\xD7\\xF7]";

    /** A change of letter case in the middle of a word, or a sign beside an accent. */
    private static final Pattern ODD_IF_WESTERN = Pattern.compile(String.join(
            "|",
            "[\\xE0-\\xFF][A-Z\\xC0-\\xDE]",
            "[a-z][\\xC0-\\xDE]",
            "[A-Z][\\xC0-\\xDE][\\xE0-\\xFF]",
            SIGN + "[\\xA1-\\xFF]",
            "[\\xA1-\\xFF]" + SIGN));

    /** An accent, dash or quotation mark in UTF-8, which shows that a file mixes two encodings. */
    private static final Pattern SOME_UTF_8 = Pattern.compile("[\\xC2\\xC3][\\x80-\\xBF]|\\xE2\\x80");

    /** A few Chinese words are valid UTF-8 by chance, and come out as a yen sign or a jumble of alphabets. */
    private static final Pattern ODD_IF_UTF_8 =
            Pattern.compile("¥|[\\x{370}-\\x{7FF}][\\xC0-\\x{24F}]|[\\xC0-\\x{24F}][\\x{370}-\\x{7FF}]");

    /** GB 2312 has the characters of everyday use first, and the others from this leading byte on. */
    private static final int SECOND_LEVEL = 0xD8;

    private Encodings() {}

    /** UTF-16, by its mark or by the zero byte that each plain letter has. */
    public static Optional<Charset> wide(String bytes) {
        int length = Math.min(bytes.length(), 4096);
        int[] zeros = new int[2];
        IntStream.range(0, length).filter(i -> bytes.charAt(i) == 0).forEach(i -> zeros[i % 2]++);
        if (bytes.startsWith("\u00FE\u00FF")) {
            return Optional.of(UTF_16BE);
        } else if (bytes.startsWith("\u00FF\u00FE") || zeros[1] - zeros[0] > length / 16) {
            return Optional.of(UTF_16LE);
        }
        return zeros[0] - zeros[1] > length / 16 ? Optional.of(UTF_16BE) : Optional.empty();
    }

    public static Charset named(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw ProblemException.invalid("charset", "is not known; use a name such as windows-1251 or Big5");
        }
    }

    /** Those of UTF-8, Windows-1252 and GBK in which the bytes read as people write: none, one or two, the likelier first. */
    public static List<Charset> plausible(String bytes) {
        if (bytes.startsWith(UTF_8_MARK)) {
            return List.of(UTF_8);
        }
        Optional<String> unicode = decode(bytes, UTF_8);
        if (unicode.isPresent()) {
            boolean mayBeChance = ODD_IF_UTF_8.matcher(unicode.get()).find()
                    && unicode.get().chars().allMatch(c -> c < 0x800)
                    && decode(bytes, GBK).filter(Encodings::isChinese).isPresent();
            return mayBeChance ? List.of(UTF_8, GBK) : List.of(UTF_8);
        }
        Optional<String> inGbk = decode(bytes, GBK);
        boolean chinese = inGbk.filter(Encodings::isChinese).isPresent();
        boolean odd = ODD_IF_WESTERN.matcher(bytes).find();
        if (!mayBeWestern(bytes) || (chinese && odd)) {
            return chinese ? List.of(GBK) : List.of();
        }
        return chinese || (odd && inGbk.isPresent()) ? List.of(WESTERN, GBK) : List.of(WESTERN);
    }

    public static Optional<String> decode(String bytes, Charset charset) {
        try {
            return Optional.of(charset.newDecoder()
                    .decode(ByteBuffer.wrap(bytes.getBytes(ISO_8859_1)))
                    .toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    private static boolean mayBeWestern(String bytes) {
        return decode(bytes, WESTERN).isPresent()
                && !NOT_WESTERN.matcher(bytes).find()
                && !SOME_UTF_8.matcher(bytes).find();
    }

    /** Big5, Shift JIS and pairs of small accented letters decode as GBK too, but to rare characters. */
    private static boolean isChinese(String text) {
        String beyondAscii = text.replaceAll("\\p{ASCII}+", "");
        var common = COMMON_CHINESE.newEncoder();
        long rare = beyondAscii.chars().filter(c -> !common.canEncode((char) c)).count();
        long uncommon = beyondAscii
                .chars()
                .filter(c -> Byte.toUnsignedInt(Character.toString(c).getBytes(COMMON_CHINESE)[0]) >= SECOND_LEVEL)
                .count();
        return rare * 10 <= beyondAscii.length() && uncommon * 2 <= beyondAscii.length();
    }
}
