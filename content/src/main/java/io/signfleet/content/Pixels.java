package io.signfleet.content;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** A picture with one {@code 0xRRGGBB} value for each LED. It starts dark. */
public final class Pixels {
    private final int width;
    private final int height;
    private final int[] rgb;

    public Pixels(Panel panel) {
        width = panel.width();
        height = panel.height();
        rgb = new int[width * height];
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int get(int x, int y) {
        return rgb[indexOf(x, y)];
    }

    public void set(int x, int y, int value) {
        rgb[indexOf(x, y)] = value;
    }

    public boolean isDark() {
        return Arrays.stream(rgb).allMatch(value -> value == 0);
    }

    public byte[] toPng() {
        var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, width, height, rgb, 0, width);
        var png = new ByteArrayOutputStream();
        // Given a plain stream, ImageIO would buffer in a temporary file.
        try (var out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return png.toByteArray();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pixels pixels && width == pixels.width && Arrays.equals(rgb, pixels.rgb);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(rgb);
    }

    /** A line for each row: a dot for a dark LED, else the initial of its {@link Color}, else {@code #}. */
    @Override
    public String toString() {
        var text = new StringBuilder();
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                text.append(symbolOf(get(x, y)));
            }
            text.append('\n');
        }
        return text.toString();
    }

    private int indexOf(int x, int y) {
        return Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width);
    }

    private static char symbolOf(int value) {
        return Stream.of(Color.values())
                .filter(color -> color.rgb() == value)
                .map(color -> color.name().charAt(0))
                .findFirst()
                .orElse(value == 0 ? '.' : '#');
    }
}
