package io.signfleet.content;

import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Turns shades into LEDs that are on or off, by Floyd and Steinberg's error diffusion. */
final class Dither {
    private Dither() {}

    static Pixels to(Palette palette, Pixels picture) {
        Map<Color, IntUnaryOperator> leds = switch (palette) {
            case MONO -> Map.of(Color.RED, brightnessIn(picture));
            // Blue goes to green, unless red shows it already, as in Colors.nearest.
            case RED_GREEN ->
                Map.of(Color.RED, Rgb::red, Color.GREEN, rgb -> Math.max(Rgb.green(rgb), Rgb.blue(rgb) - Rgb.red(rgb)));
            case EIGHT_COLORS -> Map.of(Color.RED, Rgb::red, Color.GREEN, Rgb::green, Color.BLUE, Rgb::blue);
            case TRUE_COLOR -> Map.of();
        };
        if (leds.isEmpty()) {
            return picture;
        }
        var dithered = new Pixels(picture.width(), picture.height());
        leds.forEach((led, level) -> diffuse(picture, level, led, dithered));
        return dithered;
    }

    /** Luma, raised so that a logo in red or blue alone comes out solid, while red on white keeps its contrast. */
    private static IntUnaryOperator brightnessIn(Pixels picture) {
        int strongestChannel = 0;
        int strongestLuma = 1;
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                int rgb = picture.get(x, y);
                strongestChannel =
                        Math.max(strongestChannel, Math.max(Rgb.red(rgb), Math.max(Rgb.green(rgb), Rgb.blue(rgb))));
                strongestLuma = Math.max(strongestLuma, luma(rgb));
            }
        }
        double gain = (double) strongestChannel / strongestLuma;
        return rgb -> (int) Math.round(luma(rgb) * gain);
    }

    /** In thousandths, with the weights of Rec. 601. */
    private static int luma(int rgb) {
        return 299 * Rgb.red(rgb) + 587 * Rgb.green(rgb) + 114 * Rgb.blue(rgb);
    }

    private static void diffuse(Pixels picture, IntUnaryOperator levelOf, Color led, Pixels dithered) {
        // Errors for column x are at x + 1, which leaves a slot beyond each edge.
        float[] errors = new float[picture.width() + 2];
        for (int y = 0; y < picture.height(); y++) {
            float[] below = new float[errors.length];
            for (int x = 0; x < picture.width(); x++) {
                int level = levelOf.applyAsInt(picture.get(x, y));
                float wanted = level + errors[x + 1];
                boolean on = wanted >= 128;
                if (on) {
                    dithered.set(x, y, dithered.get(x, y) | led.rgb());
                }
                float sixteenth = (wanted - (on ? 255 : 0)) / 16;
                errors[x + 2] += 7 * sixteenth;
                below[x] += 3 * sixteenth;
                below[x + 1] += 5 * sixteenth;
                below[x + 2] += sixteenth;
            }
            errors = below;
        }
    }
}
