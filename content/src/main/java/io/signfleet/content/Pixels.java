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

/** A picture with one {@code 0xRRGGBB} value for each LED. It starts dark. The pages of a {@link Rendering} are shared, and so are read-only. */
public final class Pixels {
    private final int width;
    private final int height;
    private final int[] rgb;
    private boolean readOnly;

    public Pixels(Panel panel) {
        this(panel.width(), panel.height());
    }

    /** As large as the box, whose top left corner is (0, 0) here. */
    public Pixels(Box box) {
        this(box.width(), box.height());
    }

    Pixels(int width, int height) {
        this.width = width;
        this.height = height;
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
        requireWritable();
        rgb[indexOf(x, y)] = value;
    }

    /** Copies every pixel, dark ones too, to (x, y) of {@code target}. What falls outside the target is left out. */
    public void copyInto(Pixels target, int x, int y) {
        target.requireWritable();
        int from = Math.max(0, -x);
        int length = Math.min(width, target.width - x) - from;
        for (int row = Math.max(0, -y); length > 0 && row < Math.min(height, target.height - y); row++) {
            System.arraycopy(rgb, indexOf(from, row), target.rgb, target.indexOf(x + from, y + row), length);
        }
    }

    /** These pixels in the middle of a dark picture as large as the box. */
    Pixels centeredIn(Box box) {
        var page = new Pixels(box);
        copyInto(page, (box.width() - width) / 2, (box.height() - height) / 2);
        return page;
    }

    void makeReadOnly() {
        readOnly = true;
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

    private void requireWritable() {
        if (readOnly) {
            throw new IllegalStateException("A rendered page is shared between screens. Change a copy of it.");
        }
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
