package io.signfleet.content;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Breaks text into lines no wider than a zone: between words where it can, inside a word where it must. */
final class LineBreaker {
    private final Typeface typeface;
    private final int width;
    private final List<String> lines = new ArrayList<>();
    private String line = "";

    private LineBreaker(Typeface typeface, int width) {
        this.typeface = typeface;
        this.width = width;
    }

    static List<String> wrap(String text, Typeface typeface, int width) {
        var breaker = new LineBreaker(typeface, width);
        text.lines().forEach(breaker::addParagraph);
        return List.copyOf(breaker.lines);
    }

    private void addParagraph(String paragraph) {
        BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
        breaks.setText(paragraph);
        for (int from = 0, to = breaks.next(); to != BreakIterator.DONE; from = to, to = breaks.next()) {
            addWord(paragraph.substring(from, to));
        }
        endLine();
    }

    private void addWord(String word) {
        makeRoomFor(word);
        word.codePoints().mapToObj(Character::toString).forEach(character -> {
            makeRoomFor(character);
            line += character;
        });
    }

    /** Spaces may hang past the edge, as a line is sent without those at its end. */
    private void makeRoomFor(String more) {
        if (more.isBlank() || typeface.widthOf(line + more.stripTrailing()) <= width) {
            return;
        }
        if (line.isBlank()) {
            line = "";
        } else {
            endLine();
        }
    }

    private void endLine() {
        lines.add(line.stripTrailing());
        line = "";
    }
}
