package io.signfleet.drivers.bxk;

import io.signfleet.content.Align;
import io.signfleet.content.Box;
import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.content.Pixels;
import io.signfleet.content.Renderer;
import io.signfleet.content.Style;
import io.signfleet.content.TextZone;
import io.signfleet.content.Typeface;
import io.signfleet.protocol.bxk.PictureLibrary;
import java.text.Bidi;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A word, or one digit, sign or blank, of a text that has pictures among its letters.
 *
 * @param pixels absent if the card's font has it
 */
record Piece(String text, int width, Optional<Pixels> pixels) {
    private static final Pattern PIECE = Pattern.compile("[\\p{Z}\\p{Digit}\\p{Punct}]|[^\\p{Z}\\p{Digit}\\p{Punct}]+");

    /** The pieces of one line, from left to right. */
    static List<Piece> of(String line, Style style, Colors colors) {
        return of(
                PIECE.matcher(line.stripTrailing())
                        .results()
                        .map(MatchResult::group)
                        .toList(),
                style,
                colors);
    }

    /** As above, for a line that is cut into words already. */
    static List<Piece> of(List<String> words, Style style, Colors colors) {
        var bidi = new Bidi(String.join("", words), Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        List<Piece> found = new ArrayList<>();
        byte[] levels = new byte[words.size()];
        int at = 0;
        for (String word : words) {
            if (!word.matches("\\p{Cf}+")) {
                int level = bidi.getLevelAt(at);
                levels[found.size()] = (byte) level;
                found.add(one(level % 2 == 1 ? mirrored(word) : word, style, colors));
            }
            at += word.length();
        }
        Piece[] pieces = found.toArray(Piece[]::new);
        if (pieces.length > 0) {
            Bidi.reorderVisually(levels, 0, pieces, 0, pieces.length);
        }
        return List.of(pieces);
    }

    static int widthOf(List<Piece> line) {
        return line.stream().mapToInt(Piece::width).sum();
    }

    Optional<PictureLibrary.Picture> picture() {
        return pixels.map(Libraries::picture);
    }

    void drawOn(Pixels preview, int x, int y, Style style, Colors colors) {
        if (pixels.isPresent()) {
            pixels.get().copyInto(preview, x, y);
        } else if (!text.isBlank()) {
            TextBlock.of(TextZone.of(List.of(text), style), new Box(x, y, width, style.size()), colors)
                    .drawOn(preview);
        }
    }

    private static Piece one(String word, Style style, Colors colors) {
        Typeface typeface = CardFonts.typeface(style.size());
        if (word.matches("\\p{Z}")) {
            return new Piece(" ", typeface.widthOf(' '), Optional.empty());
        }
        TextZone zone = TextZone.of(List.of(word), style).aligned(Align.LEFT);
        if (zone.canUseFont(CardFonts::has)) {
            return new Piece(word, typeface.widthOf(word), Optional.empty());
        }
        var ample = new Box(0, 0, Math.min(Panel.MAX_SIDE, (word.length() + 1) * style.size()), style.size());
        Pixels drawn = Renderer.render(zone, ample, Libraries.palette(colors), Instant.EPOCH.atZone(ZoneOffset.UTC))
                .pages()
                .get(0);
        int lastInk = IntStream.range(0, drawn.width())
                .filter(x -> IntStream.range(0, drawn.height()).anyMatch(y -> drawn.get(x, y) != 0))
                .max()
                .orElse(0);
        // One dark column keeps it off what follows.
        var trimmed = new Pixels(new Box(0, 0, Math.min(drawn.width(), lastInk + 2), style.size()));
        drawn.copyInto(trimmed, 0, 0);
        return new Piece(word, trimmed.width(), Optional.of(trimmed));
    }

    /** Brackets face the other way in text that runs from right to left. */
    private static String mirrored(String word) {
        int at = word.length() == 1 ? "()[]{}<>".indexOf(word) : -1;
        return at < 0 ? word : String.valueOf(")(][}{><".charAt(at));
    }
}
