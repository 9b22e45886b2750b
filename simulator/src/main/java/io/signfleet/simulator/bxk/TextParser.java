package io.signfleet.simulator.bxk;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.signfleet.content.Color;
import io.signfleet.protocol.bxk.AreaText;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.PictureLibrary;
import io.signfleet.protocol.bxk.Raster;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.WireReader;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads an area's text: ASCII and two-byte GB2312, with commands after a backslash.
 *
 * <pre>
 * \Fxxxx  font    \Cx  colour    \n  new line    \Dx  part of the clock    \Txxxname|  picture    \Wxxx  temperature
 * </pre>
 *
 * Temperatures, unknown commands and pictures that the card lacks are skipped.
 */
final class TextParser {
    static final Charset GBK = Charset.forName("GBK");

    /** By the digit after {@code \C}, from 1. */
    private static final List<Color> COLORS =
            List.of(Color.RED, Color.GREEN, Color.YELLOW, Color.BLUE, Color.CYAN, Color.MAGENTA, Color.WHITE);

    /** Stands for a font whose name is no file name, and which no card can have. */
    private static final FileName NAMELESS = new FileName("none");

    private final WireReader in;
    private final LocalDateTime clock;
    private final List<List<Letter>> lines = new ArrayList<>();
    private final Set<FileName> fonts = new HashSet<>();
    private final Map<FileName, PictureLibrary> libraries;
    private boolean lacksPicture;
    private FileName latin = AreaText.LATIN_16;
    private FileName chinese = AreaText.CHINESE_16;
    private Color color = Color.RED;

    private TextParser(Bytes text, LocalDateTime clock, Map<FileName, PictureLibrary> libraries) {
        this.libraries = libraries;
        in = new WireReader(text);
        this.clock = clock;
    }

    /**
     * An area's text.
     *
     * @param fonts those that it names, and those that it uses by default
     */
    record Text(List<List<Letter>> lines, Set<FileName> fonts, boolean lacksPicture) {
        Stream<Letter> letters() {
            return lines.stream().flatMap(List::stream);
        }

        String plain() {
            return lines.stream()
                    .map(line -> line.stream()
                            .filter(letter -> letter.picture().isEmpty())
                            .map(letter -> String.valueOf(letter.character()))
                            .collect(Collectors.joining()))
                    .collect(Collectors.joining("\n"));
        }
    }

    static Text parse(Bytes text, LocalDateTime clock, Map<FileName, PictureLibrary> libraries) {
        return new TextParser(text, clock, libraries).read();
    }

    static Set<FileName> fontsOf(Bytes text) {
        return parse(text, LocalDate.EPOCH.atStartOfDay(), Map.of()).fonts();
    }

    private Text read() {
        lines.add(new ArrayList<>());
        while (in.remaining() > 0) {
            int code = in.u8();
            if (code == '\\') {
                command(take(1));
            } else if (code < 0x80) {
                add(Character.isISOControl(code) ? Letter.MISSING : (char) code, latin);
            } else {
                add(chineseCharacter(code, in.remaining() > 0 ? in.u8() : 0), chinese);
            }
        }
        return new Text(lines, fonts, lacksPicture);
    }

    private void command(String name) {
        switch (name) {
            case "n" -> lines.add(new ArrayList<>());
            case "F" -> font(take(4));
            case "C" -> color(take(1));
            case "D" -> clockPart(take(1)).chars().forEach(digit -> add((char) digit, latin));
            case "W" -> take(3);
            case "T" -> picture("T" + take(3));
            default -> {}
        }
    }

    private void font(String name) {
        FileName font = name.matches("[0-9A-Za-z]{4}") ? new FileName(name) : NAMELESS;
        fonts.add(font);
        if (Font.isLatin(font)) {
            latin = font;
        } else {
            chinese = font;
        }
    }

    private void color(String digit) {
        if (digit.matches("[1-7]")) {
            color = COLORS.get(Integer.parseInt(digit) - 1);
        }
    }

    private String clockPart(String part) {
        return switch (part) {
            case "Y" -> String.valueOf(clock.getYear());
            case "L" -> twoDigits(clock.getMonthValue());
            case "D" -> twoDigits(clock.getDayOfMonth());
            case "H" -> twoDigits(clock.getHour());
            case "M" -> twoDigits(clock.getMinute());
            case "S" -> twoDigits(clock.toLocalTime().getSecond());
            case "W" -> String.valueOf(clock.getDayOfWeek().getValue());
            default -> "";
        };
    }

    private void picture(String library) {
        var name = new StringBuilder();
        for (String next = take(1); !next.isEmpty() && !next.equals("|"); next = take(1)) {
            name.append(next);
        }
        Optional<Raster> picture = Optional.of(library)
                .filter(text -> text.matches("T[0-9]{3}"))
                .map(text -> libraries.get(new FileName(text)))
                .flatMap(found -> found.find(name.toString()));
        if (picture.isPresent()) {
            lines.get(lines.size() - 1).add(new Letter(Letter.PICTURE, latin, color, picture));
        } else {
            lacksPicture = true;
        }
    }

    private void add(char character, FileName font) {
        fonts.add(font);
        lines.get(lines.size() - 1).add(new Letter(character, font, color, Optional.empty()));
    }

    /** The next bytes as text; fewer if the text ends first. */
    private String take(int count) {
        return new String(in.bytes(Math.min(count, in.remaining())).toArray(), US_ASCII);
    }

    /** A GB2312 font has cells for A1 A1 to F7 FE only. */
    private static char chineseCharacter(int lead, int trail) {
        if (lead < 0xA1 || lead > 0xF7 || trail < 0xA1 || trail > 0xFE) {
            return Letter.MISSING;
        }
        char character = new String(new byte[] {(byte) lead, (byte) trail}, GBK).charAt(0);
        return Character.getType(character) == Character.PRIVATE_USE ? Letter.MISSING : character;
    }

    private static String twoDigits(int number) {
        return String.format(Locale.ROOT, "%02d", number);
    }
}
