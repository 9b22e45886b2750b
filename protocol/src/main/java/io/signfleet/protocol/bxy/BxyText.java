package io.signfleet.protocol.bxy;

import io.signfleet.protocol.bxk.AreaText;
import io.signfleet.protocol.bxk.TextScanner;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.protocol.wire.WireWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The text of an {@link Area} on a player: GBK, in which a backslash starts a command. Commands come only from their
 * own parts, and plain text that a player could mistake for one is refused.
 */
public final class BxyText {
    private static final List<BxyTextPart.Typeface> TYPEFACES = List.of(BxyTextPart.Typeface.values());

    /** By the digit after {@code \C}, from 1. */
    private static final List<AreaText.Ink> INKS = List.of(AreaText.Ink.values());

    /** Sizes up to this stand for 16, 24 and so on; larger ones are pixels. */
    private static final int LAST_STEP = 7;

    private static final int NAME_BYTES = 64;

    private BxyText() {}

    public static Bytes encode(List<BxyTextPart> parts) {
        var out = new WireWriter();
        for (BxyTextPart part : parts) {
            if (!(part instanceof BxyTextPart.Plain)) {
                out.u8('\\');
            }
            out.bytes(gbk(spelling(part)));
        }
        return out.toBytes();
    }

    public static List<BxyTextPart> parse(Bytes text) {
        var in = new TextScanner(text);
        List<BxyTextPart> parts = new ArrayList<>();
        while (in.hasMore()) {
            parts.add(in.startCommand() ? readCommand(in) : new BxyTextPart.Plain(in.gbk()));
        }
        return List.copyOf(parts);
    }

    /** Text as someone typed it, by the rules of {@link AreaText#typed}. */
    public static List<BxyTextPart> typed(String text) {
        return parse(new AreaText().allowGbk().typed(text).toBytes());
    }

    private static String spelling(BxyTextPart part) {
        if (part instanceof BxyTextPart.Plain plain) {
            return plain.text();
        } else if (part instanceof BxyTextPart.Font font) {
            return "F" + TYPEFACES.indexOf(font.typeface()) + digits(size(font.pixels()), 3);
        } else if (part instanceof BxyTextPart.FontName font) {
            return "Z{" + name(font.name(), '}');
        } else if (part instanceof BxyTextPart.Color color) {
            return "C" + color.ink().code();
        } else if (part instanceof BxyTextPart.Background background) {
            return "B" + background.ink().map(AreaText.Ink::code).orElse(0);
        } else if (part instanceof BxyTextPart.Picture picture) {
            return "T" + name(picture.name(), '|');
        } else if (part instanceof BxyTextPart.AreaId area) {
            return "A" + digits(within("id", area.id(), 0, DynamicArea.MAX_AREAS - 1), 2);
        } else if (part instanceof BxyTextPart.Transparency transparency) {
            return "P" + digits(within("percent", transparency.percent(), 0, 100), 3);
        }
        return "n";
    }

    private static BxyTextPart readCommand(TextScanner in) {
        String letter = in.take(1);
        return switch (letter) {
            case "F" ->
                new BxyTextPart.Font(
                        TYPEFACES.get(number(in, "typeface", 1, 0, TYPEFACES.size() - 1)),
                        pixels(number(in, "pixels", 3, 0, 999)));
            case "Z" -> {
                if (!in.take(1).equals("{")) {
                    throw new WireException("name", "does not start with {");
                }
                yield new BxyTextPart.FontName(in.until('}'));
            }
            case "C" -> new BxyTextPart.Color(INKS.get(number(in, "ink", 1, 1, INKS.size()) - 1));
            case "B" -> {
                int digit = number(in, "ink", 1, 0, INKS.size());
                yield new BxyTextPart.Background(digit == 0 ? Optional.empty() : Optional.of(INKS.get(digit - 1)));
            }
            case "T" -> new BxyTextPart.Picture(in.until('|'));
            case "A" -> new BxyTextPart.AreaId(number(in, "id", 2, 0, DynamicArea.MAX_AREAS - 1));
            case "P" -> new BxyTextPart.Transparency(number(in, "percent", 3, 0, 100));
            case "n" -> new BxyTextPart.NewLine();
            default -> throw new WireException("text", "\\" + letter + " is not a known command");
        };
    }

    private static int pixels(int size) {
        return size <= LAST_STEP ? 16 + 8 * size : size;
    }

    private static int size(int pixels) {
        boolean isStep = pixels % 8 == 0 && pixels >= pixels(0) && pixels <= pixels(LAST_STEP);
        return isStep ? (pixels - pixels(0)) / 8 : within("pixels", pixels, LAST_STEP + 1, 999);
    }

    /** A name and its closing mark, which may not occur in it, not even as a character's second byte. */
    private static String name(String name, char end) {
        Bytes bytes = gbk(name);
        boolean closesEarly = IntStream.range(0, bytes.length()).anyMatch(i -> bytes.get(i) == end);
        if (name.isEmpty() || bytes.length() > NAME_BYTES || closesEarly) {
            throw new WireException("name", "\"%s\" is not 1 to %d bytes without %c".formatted(name, NAME_BYTES, end));
        }
        return name + end;
    }

    private static Bytes gbk(String text) {
        return new AreaText().allowGbk().plain(text).toBytes();
    }

    private static String digits(int value, int count) {
        String digits = Integer.toString(value);
        return "0".repeat(count - digits.length()) + digits;
    }

    private static int number(TextScanner in, String field, int count, int min, int max) {
        String digits = in.take(count);
        if (!digits.matches("[0-9]+")) {
            throw new WireException(field, "\"" + digits + "\" is not a number");
        }
        return within(field, Integer.parseInt(digits), min, max);
    }

    private static int within(String field, int value, int min, int max) {
        if (value < min || value > max) {
            throw new WireException(field, value + " is outside " + min + " to " + max);
        }
        return value;
    }
}
