package io.signfleet.protocol.bxk;

import io.signfleet.protocol.wire.WireException;

/** A piece of an area's text: characters, or one command. {@link AreaText} builds and parses them. */
public sealed interface TextPart {
    record Plain(String text) implements TextPart {}

    /** Picks the Latin, the Chinese or a foreign font: {@code \FE000}. An area's fonts must be of one height. */
    record Font(FileName name) implements TextPart {
        /** Whether the characters up to the next font are UTF-16, big-endian. Commands among them stay ASCII. */
        public boolean takesUtf16() {
            return name.text().startsWith("K");
        }
    }

    /** Sets the colour: {@code \C1}. */
    record Color(AreaText.Ink ink) implements TextPart {}

    record NewLine() implements TextPart {}

    /** Shows a picture of a {@link PictureLibrary}: {@code \T000star|}. */
    record Picture(FileName library, String name) implements TextPart {
        static final int NAME_LENGTH = 8;

        public Picture {
            if (!library.text().startsWith("T")) {
                throw new WireException("library", library + " does not start with T");
            }
            checkName(name);
        }

        static void checkName(String name) {
            if (name.isEmpty()
                    || name.length() > NAME_LENGTH
                    || !name.chars().allMatch(c -> AreaText.isLatin(c) && c != '|')) {
                throw new WireException("name", "\"" + name + "\" is not 1 to 8 ASCII characters without | and \\");
            }
        }
    }

    /** Shows a part of the card's clock, and keeps it up to date: {@code \DH}. */
    record ClockValue(ClockField field) implements TextPart {}

    /** Shows a sensor's reading: {@code \WC01}. */
    record Temperature(boolean fahrenheit, Sensor sensor, boolean tenths) implements TextPart {}

    enum ClockField {
        YEAR,
        MONTH,
        DAY,
        WEEKDAY,
        HOUR,
        MINUTE,
        SECOND
    }

    enum Sensor {
        DS18B20,
        SHT11
    }
}
