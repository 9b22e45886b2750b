package io.signfleet.content;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.BreakIterator;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;

/**
 * The text between two line ends, as clusters in the order in which they are read. Order and joining are settled here,
 * before lines are broken, as they depend on the whole paragraph.
 */
record Paragraph(List<Cluster> clusters, boolean rightToLeft) {
    /** In our own font, {@code size} pixels high. It takes the direction of its first letter. */
    static Paragraph shaped(String text, int size) {
        var bidi = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        String joined = ArabicJoining.join(text);
        List<Cluster> clusters = new ArrayList<>();
        for (Span span : spans(text, joined)) {
            int level = bidi.getLevelAt(span.from);
            Shape shape = Shape.of(span.of(joined)
                    .codePoints()
                    .filter(character -> !Characters.isInvisible(character))
                    .map(character -> level % 2 == 1 ? mirrored(character) : character)
                    .toArray());
            int width = (shape.width() * size + BitmapFont.HEIGHT - 1) / BitmapFont.HEIGHT;
            clusters.add(new Cluster(span.of(text), shape, width, level, span.startsWord));
        }
        return new Paragraph(clusters, !bidi.baseIsLeftToRight());
    }

    /** As a card sets it: one cell after another. Our glyphs stand in for the card's. */
    static Paragraph inCells(String text, Typeface typeface) {
        List<Cluster> clusters = new ArrayList<>();
        for (Span span : spans(text, text)) {
            String cells = span.of(text);
            int width = typeface.widthOf(cells);
            Shape shape =
                    Shape.of(cells.codePoints().toArray()).centeredIn(width * BitmapFont.HEIGHT / typeface.height());
            clusters.add(new Cluster(cells, shape, width, 0, span.startsWord));
        }
        return new Paragraph(clusters, false);
    }

    private record Span(int from, int to, boolean startsWord) {
        String of(String text) {
            return text.substring(from, to);
        }
    }

    private static List<Span> spans(String text, String joined) {
        BitSet words = boundaries(BreakIterator.getLineInstance(Locale.ROOT), text);
        BitSet characters = boundaries(BreakIterator.getCharacterInstance(Locale.ROOT), text);
        List<Span> spans = new ArrayList<>();
        int from = 0;
        for (int to = characters.nextSetBit(1); to > 0; to = characters.nextSetBit(to + 1)) {
            if (to == text.length() || !belongTogether(text, joined, to)) {
                spans.add(new Span(from, to, words.get(from)));
                from = to;
            }
        }
        return spans;
    }

    /** Beyond Unicode's clusters: lam and alef as one glyph, and a Thai or Lao vowel written before its consonant. */
    private static boolean belongTogether(String text, String joined, int boundary) {
        boolean ligature =
                joined.charAt(boundary) == ArabicJoining.ABSORBED && text.charAt(boundary) != ArabicJoining.ABSORBED;
        return ligature
                || (UCharacter.hasBinaryProperty(text.charAt(boundary - 1), UProperty.LOGICAL_ORDER_EXCEPTION)
                        && Character.isLetter(text.charAt(boundary)));
    }

    private static BitSet boundaries(BreakIterator breaks, String text) {
        var boundaries = new BitSet();
        breaks.setText(text);
        for (int at = breaks.first(); at != BreakIterator.DONE; at = breaks.next()) {
            boundaries.set(at);
        }
        return boundaries;
    }

    private static int mirrored(int character) {
        int mirror = UCharacter.getMirror(character);
        return BitmapFont.has(mirror) ? mirror : character;
    }
}
