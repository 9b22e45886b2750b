package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Wire.REST;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.util.Objects.requireNonNull;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Text for a card's voice, in which {@code [n1]} and the like are commands. They come only from a {@link
 * SpeechPart.Mark}: square brackets among the words are sent as round ones, and a backslash in its full-width form.
 */
public final class SpeechText {
    private static final Pattern MARK = Pattern.compile("\\[[ngh][012]]");
    private static final Map<String, SpeechPart.Reading> BY_MARK = Stream.of(SpeechPart.Reading.values())
            .collect(Collectors.toMap(reading -> reading.mark, reading -> reading));

    private SpeechText() {}

    public static Bytes encode(Encoding encoding, List<SpeechPart> parts) {
        return encoding.words().encode(new Spelled(spell(parts)));
    }

    public static List<SpeechPart> decode(Encoding encoding, Bytes bytes) {
        return parse(encoding.words().decode(bytes).words());
    }

    /** Finds the marks in a text. Other brackets stay among the words. */
    public static List<SpeechPart> parse(String text) {
        List<SpeechPart> parts = new ArrayList<>();
        int from = 0;
        for (Matcher mark = MARK.matcher(text); mark.find(); from = mark.end()) {
            addWords(text.substring(from, mark.start()), parts);
            parts.add(new SpeechPart.Mark(requireNonNull(BY_MARK.get(mark.group()))));
        }
        addWords(text.substring(from), parts);
        return List.copyOf(parts);
    }

    static String spell(List<SpeechPart> parts) {
        return parts.stream().map(SpeechText::spelling).collect(Collectors.joining());
    }

    private static String spelling(SpeechPart part) {
        if (part instanceof SpeechPart.Words words) {
            return AreaText.withoutBackslashes(words.text()).replace('[', '(').replace(']', ')');
        }
        return ((SpeechPart.Mark) part).reading().mark;
    }

    private static void addWords(String text, List<SpeechPart> parts) {
        if (!text.isEmpty()) {
            parts.add(new SpeechPart.Words(text));
        }
    }

    /** Gives an error its field's name. */
    private record Spelled(String words) {}

    /** In the order of their codes. */
    public enum Encoding {
        GB2312(Charset.forName("GB2312")),
        GBK(Charset.forName("GBK")),
        BIG5(Charset.forName("Big5")),
        /** The manual names no byte order for it, and is little-endian elsewhere. */
        UNICODE(UTF_16LE);

        private final Charset charset;

        Encoding(Charset charset) {
            this.charset = charset;
        }

        private Codec<Spelled> words() {
            return Layout.of(Spelled.class)
                    .field("words", Wire.text(charset, REST))
                    .build();
        }
    }
}
