package io.signfleet.content;

/**
 * What a reader takes for one character, such as a letter with its marks. No line ends inside one.
 *
 * @param text as it was typed
 * @param width on the panel, to which the shape is scaled
 * @param level in the bidirectional algorithm; odd is right to left
 * @param startsWord whether a line may well end before it
 */
record Cluster(String text, Shape shape, int width, int level, boolean startsWord) {
    boolean isBlank() {
        return text.codePoints().noneMatch(Characters::hasInk);
    }

    /** Leaves out the columns that lie outside {@code page}. */
    void draw(Pixels page, int left, int top, int height, Color color) {
        for (int x = Math.max(0, -left); x < Math.min(width, page.width() - left); x++) {
            for (int y = 0; y < height; y++) {
                if (shape.isInk(x * shape.width() / width, y * BitmapFont.HEIGHT / height)) {
                    page.set(left + x, top + y, color.rgb());
                }
            }
        }
    }
}
