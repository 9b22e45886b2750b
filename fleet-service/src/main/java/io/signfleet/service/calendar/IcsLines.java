package io.signfleet.service.calendar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.signfleet.service.api.Encodings;
import io.signfleet.service.api.ProblemException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Cuts a file into its lines. ical4j's parser is not used: it does not tell which line a property is on, and it decodes
 * before it unfolds, although files are folded in the middle of a character.
 */
final class IcsLines {
    private record Unfolded(int number, StringBuilder bytes) {}

    private IcsLines() {}

    static List<IcsLine> of(byte[] file, Optional<String> charsetName) {
        String bytes = new String(file, ISO_8859_1);
        Optional<Charset> wide = Encodings.wide(bytes);
        List<Unfolded> lines = unfold(wide.map(utf16 -> asUtf8(bytes, utf16)).orElse(bytes));
        Charset charset = wide.map(utf16 -> UTF_8)
                .or(() -> charsetName.map(Encodings::named))
                .orElseGet(() -> guess(lines));
        List<IcsLine> read = new ArrayList<>();
        for (Unfolded line : lines) {
            String text = Encodings.decode(line.bytes.toString(), charset)
                    .orElseThrow(() -> IcsLine.fault(
                            line.number,
                            "this is not " + charset
                                    + " text; save the file as UTF-8, or name its encoding in ?charset="))
                    // A byte-order mark, which joined files have in the middle too, and the end mark of DOS.
                    .replaceAll("[\uFEFF\u001A]", "")
                    .strip();
            if (!text.isEmpty()) {
                read.add(IcsLine.parse(line.number, text));
            }
        }
        return read;
    }

    /** Where nothing fits it is UTF-8, so that decoding names the first line that is not. */
    private static Charset guess(List<Unfolded> lines) {
        String bytes = lines.stream().map(Unfolded::bytes).collect(Collectors.joining("\n"));
        return Encodings.plausible(bytes).stream().findFirst().orElse(UTF_8);
    }

    private static String asUtf8(String bytes, Charset utf16) {
        String text = Encodings.decode(bytes, utf16)
                .orElseThrow(() -> ProblemException.invalid("body", "is not an iCalendar file, or is damaged UTF-16"));
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }

    private static List<Unfolded> unfold(String bytes) {
        List<Unfolded> lines = new ArrayList<>();
        int number = 0;
        for (String line : bytes.split("\r\r\n|\r\n|\r|\n", -1)) {
            number++;
            if (!lines.isEmpty() && (line.startsWith(" ") || line.startsWith("\t"))) {
                lines.get(lines.size() - 1).bytes.append(line, 1, line.length());
            } else if (!line.isEmpty()) {
                lines.add(new Unfolded(number, new StringBuilder(line)));
            }
        }
        return lines;
    }
}
