package io.signfleet.content;

/** The cell widths of the font that will show a text, which may be a card's own. Cells are 16 pixels high. */
@FunctionalInterface
public interface Typeface {
    int widthOf(int character);

    default int widthOf(String text) {
        return text.codePoints().map(this::widthOf).sum();
    }
}
