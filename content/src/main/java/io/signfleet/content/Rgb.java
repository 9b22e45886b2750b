package io.signfleet.content;

/** The channels of a {@code 0xRRGGBB} value, each from 0 to 255. */
final class Rgb {
    private Rgb() {}

    static int of(int red, int green, int blue) {
        return (red << 16) | (green << 8) | blue;
    }

    static int red(int rgb) {
        return (rgb >> 16) & 0xFF;
    }

    static int green(int rgb) {
        return (rgb >> 8) & 0xFF;
    }

    static int blue(int rgb) {
        return rgb & 0xFF;
    }
}
