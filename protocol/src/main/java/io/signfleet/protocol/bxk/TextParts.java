package io.signfleet.protocol.bxk;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.WireException;
import java.util.ArrayList;
import java.util.List;

/** The spelling of each {@link TextPart}, in both directions. */
final class TextParts {
    private static final Letters<AreaText.Ink> INKS = new Letters<>("1234567", List.of(AreaText.Ink.values()));
    private static final Letters<TextPart.ClockField> CLOCK =
            new Letters<>("YLDWHMS", List.of(TextPart.ClockField.values()));
    private static final Letters<Boolean> FAHRENHEIT = new Letters<>("CF", List.of(false, true));
    private static final Letters<TextPart.Sensor> SENSORS = new Letters<>("01", List.of(TextPart.Sensor.values()));
    private static final Letters<Boolean> TENTHS = new Letters<>("01", List.of(false, true));

    private TextParts() {}

    static String command(TextPart part) {
        if (part instanceof TextPart.Font font) {
            return "\\F" + font.name();
        } else if (part instanceof TextPart.Color color) {
            return "\\C" + INKS.of(color.ink());
        } else if (part instanceof TextPart.Picture picture) {
            return "\\" + picture.library() + picture.name() + "|";
        } else if (part instanceof TextPart.ClockValue clock) {
            return "\\D" + CLOCK.of(clock.field());
        } else if (part instanceof TextPart.Temperature reading) {
            return "\\W" + FAHRENHEIT.of(reading.fahrenheit()) + SENSORS.of(reading.sensor())
                    + TENTHS.of(reading.tenths());
        } else if (part instanceof TextPart.NewLine) {
            return "\\n";
        }
        throw new IllegalArgumentException(part + " is not a command");
    }

    static List<TextPart> parse(Bytes text) {
        var in = new TextScanner(text);
        List<TextPart> parts = new ArrayList<>();
        boolean utf16 = false;
        while (in.hasMore()) {
            TextPart part = in.startCommand() ? readCommand(in) : new TextPart.Plain(utf16 ? in.utf16() : in.gbk());
            if (part instanceof TextPart.Font font) {
                utf16 = font.takesUtf16();
            }
            parts.add(part);
        }
        return List.copyOf(parts);
    }

    private static TextPart readCommand(TextScanner in) {
        String letter = in.take(1);
        return switch (letter) {
            case "F" -> new TextPart.Font(new FileName(in.take(4)));
            case "C" -> new TextPart.Color(INKS.read(in));
            case "T" -> new TextPart.Picture(new FileName("T" + in.take(3)), in.until('|'));
            case "D" -> new TextPart.ClockValue(CLOCK.read(in));
            case "W" -> new TextPart.Temperature(FAHRENHEIT.read(in), SENSORS.read(in), TENTHS.read(in));
            case "n" -> new TextPart.NewLine();
            default -> throw new WireException("text", "\\" + letter + " is not a known command");
        };
    }

    /** A letter for each value. */
    private record Letters<T>(String letters, List<T> values) {
        char of(T value) {
            return letters.charAt(values.indexOf(value));
        }

        /** The manuals show some digits also as plain numbers: a colour of 01 rather than 31. */
        T read(TextScanner in) {
            char letter = in.take(1).charAt(0);
            int index = letters.indexOf(letter < 10 ? '0' + letter : letter);
            if (index < 0) {
                throw new WireException("text", "a command has " + letter + " in place of one of " + letters);
            }
            return values.get(index);
        }
    }
}
