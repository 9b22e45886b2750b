package io.signfleet.content;

/** Which LEDs a panel has. A mono panel's one colour is driven, and drawn, as red. */
public enum Colors {
    MONO,
    RED_GREEN,
    RGB;

    /** The colour that stands in for {@code wanted}, so that text is never lost to LEDs that the panel lacks. */
    public Color nearest(Color wanted) {
        return switch (this) {
            case MONO -> Color.RED;
            case RED_GREEN ->
                switch (wanted) {
                    case RED, MAGENTA -> Color.RED;
                    case GREEN, CYAN, BLUE -> Color.GREEN;
                    case YELLOW, WHITE -> Color.YELLOW;
                };
            case RGB -> wanted;
        };
    }
}
