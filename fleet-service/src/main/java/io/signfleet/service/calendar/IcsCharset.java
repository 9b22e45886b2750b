package io.signfleet.service.calendar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.signfleet.service.api.ProblemException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells a file's encoding. Its methods take bytes as a string with one character for each. */
final class IcsCharset {
    private static final Charset GBK = Charset.forName("GB18030");
    private static final Charset COMMON_CHINESE = Charset.forName("GB2312");
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** Western words seldom have three accents in a row, and a pair of them stands among plain letters. */
    private static final Pattern NOT_WESTERN = Pattern.compile(
            "[\\xC0-\\xFF]{4}|[\\x80-\\xFF]{5}|(?<![A-Za-z\\x80-\\xFF])([\\xB0-\\xF7][\\xA1-\\xFE])++(?![A-Za-z])");

    /** An accent, dash or quotation mark in UTF-8, which shows that a file mixes two encodings. */
    private static final Pattern SOME_UTF_8 = Pattern.compile("[\\xC2\\xC3][\\x80-\\xBF]|\\xE2\\x80");

    private IcsCharset() {}

    /** UTF-16, by its mark or by the zero bytes of the file's first letter. */
    static Optional<Charset> wide(String bytes) {
        if (bytes.startsWith("\u00FF\u00FE") || bytes.indexOf(0) == 1) {
            return Optional.of(UTF_16LE);
        }
        return bytes.startsWith("\u00FE\u00FF") || bytes.indexOf(0) == 0 ? Optional.of(UTF_16BE) : Optional.empty();
    }

    static Charset named(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw ProblemException.invalid("charset", "is not known; use a name such as windows-1251 or Big5");
        }
    }

    /** Where nothing else fits it is UTF-8, so that decoding names the first line that is not. */
    static Charset guess(String bytes) {
        if (decode(bytes, UTF_8).isPresent() || bytes.startsWith("\u00EF\u00BB\u00BF")) {
            return UTF_8;
        }
        if (!NOT_WESTERN.matcher(bytes).find()) {
            return SOME_UTF_8.matcher(bytes).find() ? UTF_8 : WESTERN;
        }
        return decode(bytes, GBK).filter(IcsCharset::isChinese).isPresent() ? GBK : UTF_8;
    }

    static Optional<String> decode(String bytes, Charset charset) {
        try {
            return Optional.of(charset.newDecoder()
                    .decode(ByteBuffer.wrap(bytes.getBytes(ISO_8859_1)))
                    .toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** Big5 and Shift JIS decode as GBK too, but to rare characters. */
    private static boolean isChinese(String text) {
        var common = COMMON_CHINESE.newEncoder();
        long rare = text.chars().filter(c -> !common.canEncode((char) c)).count();
        return rare * 10 <= text.chars().filter(c -> c > 0x7F).count();
    }
}
