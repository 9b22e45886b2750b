package io.signfleet.content;

/** The values that rendered pixels may take. In all but {@link #TRUE_COLOR}, each channel is 00 or FF. */
public enum Palette {
    /** Dark or red. */
    MONO(Colors.MONO),
    /** Dark, red, green or yellow. */
    RED_GREEN(Colors.RED_GREEN),
    /** Dark or any {@link Color}. */
    EIGHT_COLORS(Colors.RGB),
    TRUE_COLOR(Colors.RGB);

    private final Colors colors;

    Palette(Colors colors) {
        this.colors = colors;
    }

    /** For a card that switches each LED on or off. */
    public static Palette onOff(Colors colors) {
        return switch (colors) {
            case MONO -> MONO;
            case RED_GREEN -> RED_GREEN;
            case RGB -> EIGHT_COLORS;
        };
    }

    /** For a full-colour card: true colour if its panel has all three LEDs, else as {@link #onOff}. */
    public static Palette fullColor(Colors colors) {
        return colors == Colors.RGB ? TRUE_COLOR : onOff(colors);
    }

    public Colors colors() {
        return colors;
    }
}
