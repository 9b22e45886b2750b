package io.signfleet.protocol.bx6;

import static io.signfleet.protocol.wire.Wire.REST;
import static io.signfleet.protocol.wire.Wire.U32;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/** Something that a card says aloud, from an {@link Area} or from its voice queue. */
public record Speech(Voice voice, String text) {
    /** The two places differ only in the size of the length before the {@link Reading}. */
    static final Codec<Speech> IN_AREA = codec(U8);

    static final Codec<Speech> IN_QUEUE = codec(U32);

    private static Codec<Speech> codec(Codec<Integer> readingLength) {
        return Layout.of(Encoded.class)
                .field("voice", Voice.layout(readingLength))
                .field("text", Wire.sized(U32, REST))
                .build()
                .as(
                        encoded -> new Speech(
                                encoded.voice(),
                                convert(() -> encoded.voice().text().decode(encoded.text()))),
                        speech -> new Encoded(
                                speech.voice, convert(() -> speech.voice.text().encode(speech.text))));
    }

    private static <T> T convert(Supplier<T> conversion) {
        try {
            return conversion.get();
        } catch (WireException e) {
            throw new WireException("text", String.valueOf(e.getMessage()));
        }
    }

    private record Encoded(Voice voice, Bytes text) {}

    /**
     * Who speaks, and how.
     *
     * @param speaker from 0 to 5
     * @param volume from 0, which is silent, to 10
     * @param speed from 0 to 10
     * @param repeats after the first time, or {@link #FOREVER}
     * @param pause between repeats, in steps of 10 ms
     */
    public record Voice(
            int speaker,
            int volume,
            int speed,
            Encoding encoding,
            int repeats,
            Duration pause,
            Optional<Reading> reading) {

        public static final int FOREVER = -1;

        /** The manual's defaults. */
        public static final Voice DEFAULT = new Voice(
                0,
                5,
                5,
                Encoding.GB2312,
                0,
                Duration.ZERO,
                Optional.of(new Reading(Digits.AUTOMATIC, Language.AUTOMATIC, Letters.AUTOMATIC)));

        /** All ones mean for ever, which is -1 as a signed number. */
        private static final Codec<Integer> REPEATS =
                Wire.range(Wire.U32_FULL.as(Long::intValue, Integer::toUnsignedLong), FOREVER, Integer.MAX_VALUE);

        private static Layout<Voice> layout(Codec<Integer> readingLength) {
            return Layout.of(Voice.class)
                    .field("speaker", Wire.range(U8, 0, 5))
                    .field("volume", Wire.range(U8, 0, 10))
                    .field("speed", Wire.range(U8, 0, 10))
                    .field("encoding", Words.numbered(Encoding.class))
                    .field("repeats", REPEATS)
                    .field("pause", Words.counted(U32, Words.TEN_MILLIS))
                    .field("reading", Wire.sized(readingLength, Wire.trailing(Reading.LAYOUT)))
                    .build();
        }

        private Codec<String> text() {
            Charset charset = switch (encoding) {
                case GB2312 -> Charset.forName("GB2312");
                case GBK -> Charset.forName("GBK");
                case BIG5 -> Charset.forName("Big5");
                case UNICODE -> StandardCharsets.UTF_16LE;
            };
            return Wire.text(charset, REST);
        }
    }

    /** How to read what can be read in several ways. */
    public record Reading(Digits digits, Language language, Letters letters) {
        private static final Layout<Reading> LAYOUT = Layout.of(Reading.class)
                .field("digits", Words.numbered(Digits.class))
                .field("language", Words.numbered(Language.class))
                .field("letters", Words.numbered(Letters.class))
                .ignoreRest()
                .build();
    }

    /** In the order of their codes, as are the enums below. */
    public enum Encoding {
        GB2312,
        GBK,
        BIG5,
        UNICODE
    }

    public enum Digits {
        AUTOMATIC,
        ONE_BY_ONE,
        AS_NUMBER
    }

    /** The language for digits, units and signs. */
    public enum Language {
        AUTOMATIC,
        CHINESE,
        ENGLISH
    }

    public enum Letters {
        AUTOMATIC,
        SPELLED,
        AS_WORDS
    }
}
