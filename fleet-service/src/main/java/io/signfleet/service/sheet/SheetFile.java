package io.signfleet.service.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.signfleet.service.api.Encodings;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells what kind of file it is by its bytes, as neither its name nor its content type can be trusted. */
final class SheetFile {
    private static final String ZIP = "PK\u0003\u0004";

    /** The container of Office before 2007, in which later versions still keep what they encrypt. */
    private static final String OLD_OFFICE = "\u00D0\u00CF\u0011\u00E0";

    /** PDF, RTF, a web page, XML and JSON. Many a program gives these the name of an Excel file. */
    private static final Pattern OTHER_TEXT =
            Pattern.compile("(?i)\\s*(%PDF|\\{\\\\rtf|<(\\?xml|!doctype|html|table)|(\\[\\s*)?\\{\\s*\")");

    private static final Pattern FORM = Pattern.compile("(?i)--\\S+\\R+Content-Disposition");
    private static final Pattern BINARY = Pattern.compile("[\\x00-\\x08]");
    private static final Pattern FIRST_ACCENT = Pattern.compile("[^,;\t\r\n\"]{0,15}\\P{ASCII}[^,;\t\r\n\"]{0,15}");

    /** How much of a file's start tells whether it is text. */
    private static final int START = 64;

    private SheetFile() {}

    static Table read(byte[] file, Optional<String> charset, Optional<String> sheet) {
        String start = new String(file, 0, Math.min(file.length, START), ISO_8859_1);
        if (file.length == 0) {
            throw Refusal.of("body", "is empty; send the bytes of a CSV or xlsx file");
        } else if (start.startsWith(ZIP)) {
            return XlsxFile.read(file, sheet);
        } else if (start.startsWith(OLD_OFFICE)) {
            throw Refusal.of(
                    "body", "is in the old xls format, or has a password; save it as xlsx without one, or as CSV");
        }
        return CsvFile.read(textOf(new String(file, ISO_8859_1), charset));
    }

    static Refusal otherKind() {
        return Refusal.of("body", "is neither CSV nor xlsx; open it in a spreadsheet, and save it as one of those");
    }

    private static String textOf(String bytes, Optional<String> named) {
        if (FORM.matcher(bytes).lookingAt()) {
            throw Refusal.of(
                    "body", "is a form with a file in it; send the file alone, as curl does with --data-binary");
        }
        Optional<Charset> wide = Encodings.wide(bytes);
        if (wide.isEmpty()) {
            checkKind(bytes);
        }
        Charset charset = wide.or(
                        () -> bytes.startsWith(Encodings.UTF_8_MARK) ? Optional.of(UTF_8) : named.map(Encodings::named))
                .orElseGet(() -> guess(bytes));
        String text = Encodings.decode(bytes, charset)
                .orElseThrow(() -> misread(bytes, charset))
                .replaceFirst("^\uFEFF+", "");
        checkKind(text);
        return text;
    }

    private static void checkKind(String text) {
        if (OTHER_TEXT.matcher(text).lookingAt()
                || BINARY.matcher(text)
                        .region(0, Math.min(text.length(), START))
                        .find()) {
            throw otherKind();
        }
    }

    private static Charset guess(String bytes) {
        List<Charset> plausible = Encodings.plausible(bytes);
        if (plausible.isEmpty()) {
            throw misread(bytes, UTF_8);
        } else if (plausible.size() > 1) {
            Charset one = plausible.get(0);
            Charset other = plausible.get(1);
            throw Refusal.of(
                    "charset",
                    "may be %s, which gives \"%s\", or %s, which gives \"%s\"; name the right one"
                            .formatted(one, sample(bytes, one), other, sample(bytes, other)));
        }
        return plausible.get(0);
    }

    private static Refusal misread(String bytes, Charset charset) {
        String text = new String(bytes.getBytes(ISO_8859_1), charset);
        long line = text.substring(0, text.indexOf('\uFFFD') + 1).lines().count();
        return Refusal.of(
                "charset",
                "line %d is not %s text; save the file as CSV UTF-8, or name its encoding".formatted(line, charset));
    }

    private static String sample(String bytes, Charset charset) {
        Matcher accent = FIRST_ACCENT.matcher(Encodings.decode(bytes, charset).orElseThrow());
        return accent.find() ? accent.group() : "";
    }
}
