package io.signfleet.simulator.fc4;

import io.signfleet.protocol.fc4.Alignment;
import io.signfleet.protocol.fc4.BmpFile;
import io.signfleet.protocol.fc4.Box;
import io.signfleet.protocol.fc4.CardError;
import io.signfleet.protocol.fc4.Color;
import io.signfleet.protocol.fc4.Content;
import io.signfleet.protocol.fc4.TextFormat;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;

/** Makes sheets of text and pictures, with the card's fonts and current settings. A missing file is a {@link Refusal}. */
record Typesetter(Storage storage, Settings settings) {
    /** @param loadedAt the card's time when the program was loaded */
    Sheet sheetOf(Content content, Box box, LocalDateTime now, LocalDateTime loadedAt) {
        if (content instanceof Content.Picture picture) {
            // The manual does not say at which size or error level a card draws a QR code.
            if (picture.source() instanceof Content.Stored stored) {
                return picture(stored.picture(), picture.alignment(), box);
            }
            throw new Refusal(CardError.UNSUPPORTED);
        }
        Wording wording = Wording.of(content, now, loadedAt);
        return text(wording.text(), wording.format(), box);
    }

    Sheet picture(int id, Alignment alignment, Box box) {
        BmpFile file = storage.picture(id);
        int left = across(alignment, box.width() - file.width());
        int top = down(alignment, box.height() - file.height());
        return new Sheet(left, top, file.width(), file.height(), "", plot -> {
            for (int y = 0; y < file.height(); y++) {
                for (int x = 0; x < file.width(); x++) {
                    // An LED is on or off, by its channel's highest bit.
                    plot.set(left + x, top + y, ((file.rgb(x, y) >> 7) & 0x010101) * 0xFF);
                }
            }
        });
    }

    Sheet text(String text, TextFormat format, Box box) {
        Font font = storage.font(format.font().orElse(settings.font.get()));
        int rgb = rgbOf(format.color().orElse(settings.textColor.get()));
        List<String> lines = lines(text.replace("\t", "    "), format, font, box.width());
        int lineHeight = font.typeface().height();
        int width = lines.stream().mapToInt(line -> widthOf(line, font)).max().orElse(0);
        int height = lines.size() * lineHeight;
        int top = down(format.alignment(), box.height() - height);
        return new Sheet(across(format.alignment(), box.width() - width), top, width, height, text, plot -> {
            for (int row = 0; row < lines.size(); row++) {
                int x = across(format.alignment(), box.width() - widthOf(lines.get(row), font));
                for (int character : lines.get(row).codePoints().toArray()) {
                    font.draw(character, x, top + row * lineHeight, rgb, plot);
                    x += font.widthOf(character);
                }
            }
        });
    }

    static int rgbOf(Color color) {
        int bits = color.code();
        return (bits & 1) * 0xFF0000 + ((bits >> 1) & 1) * 0xFF00 + ((bits >> 2) & 1) * 0xFF;
    }

    private static List<String> lines(String text, TextFormat format, Font font, int boxWidth) {
        if (format.singleLine()) {
            return List.of(text.replace("\n", ""));
        }
        List<String> lines = new ArrayList<>();
        var line = new StringBuilder();
        int width = 0;
        for (int character : text.codePoints().toArray()) {
            if (character == '\n' || (format.wrap() && width > 0 && width + font.widthOf(character) > boxWidth)) {
                lines.add(line.toString());
                line.setLength(0);
                width = 0;
            }
            if (character != '\n') {
                line.appendCodePoint(character);
                width += font.widthOf(character);
            }
        }
        lines.add(line.toString());
        return lines;
    }

    private static int widthOf(String line, Font font) {
        return line.codePoints().map(font::widthOf).sum();
    }

    private static int across(Alignment alignment, int spare) {
        return switch (alignment.horizontal()) {
            case LEFT -> 0;
            case CENTER -> spare / 2;
            case RIGHT -> spare;
        };
    }

    private static int down(Alignment alignment, int spare) {
        return switch (alignment.vertical()) {
            case TOP -> 0;
            case MIDDLE -> spare / 2;
            case BOTTOM -> spare;
        };
    }
}
