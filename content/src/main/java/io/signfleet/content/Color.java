package io.signfleet.content;

/** The colours that switching red, green and blue LEDs fully on or off can make. */
public enum Color {
    RED(0xFF0000),
    GREEN(0x00FF00),
    YELLOW(0xFFFF00),
    BLUE(0x0000FF),
    CYAN(0x00FFFF),
    MAGENTA(0xFF00FF),
    WHITE(0xFFFFFF);

    private final int rgb;

    Color(int rgb) {
        this.rgb = rgb;
    }

    public int rgb() {
        return rgb;
    }
}
