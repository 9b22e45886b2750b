package io.signfleet.content;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.Raster;

/** A picture's pixels as its file stores them. They are read a row at a time, so a large one is never copied. */
record DecodedPicture(BufferedImage image, Orientation orientation) {
    int uprightWidth() {
        return orientation.transposed() ? image.getHeight() : image.getWidth();
    }

    int uprightHeight() {
        return orientation.transposed() ? image.getWidth() : image.getHeight();
    }

    /** Upright, with what is transparent dark. */
    Pixels scaledTo(int width, int height) {
        var scaled = orientation.transposed() ? new Pixels(height, width) : new Pixels(width, height);
        if (scaled.width() >= image.getWidth() && scaled.height() >= image.getHeight()) {
            enlargeInto(scaled);
        } else {
            averageInto(scaled);
        }
        return orientation.setUpright(scaled);
    }

    /** By the nearest pixel, which keeps pixel art sharp. */
    private void enlargeInto(Pixels scaled) {
        for (int y = 0; y < scaled.height(); y++) {
            int[] row = row((2 * y + 1) * image.getHeight() / (2 * scaled.height()));
            for (int x = 0; x < scaled.width(); x++) {
                scaled.set(x, y, row[(2 * x + 1) * row.length / (2 * scaled.width())]);
            }
        }
    }

    /** Each pixel becomes the mean of the area that it covers, so thin lines dim rather than vanish. */
    private void averageInto(Pixels scaled) {
        int width = image.getWidth();
        int height = image.getHeight();
        long area = (long) width * height;
        for (int y = 0; y < scaled.height(); y++) {
            long[][] sums = new long[scaled.width()][3];
            for (int fromY = y * height / scaled.height(); fromY * scaled.height() < (y + 1) * height; fromY++) {
                addRow(row(fromY), overlap(fromY, height, y, scaled.height()), sums);
            }
            for (int x = 0; x < scaled.width(); x++) {
                int rgb = 0;
                for (long sum : sums[x]) {
                    rgb = (rgb << 8) | (int) ((sum + area / 2) / area);
                }
                scaled.set(x, y, rgb);
            }
        }
    }

    private static void addRow(int[] row, long rowWeight, long[][] sums) {
        for (int x = 0; x < sums.length; x++) {
            for (int fromX = x * row.length / sums.length; fromX * sums.length < (x + 1) * row.length; fromX++) {
                long weight = rowWeight * overlap(fromX, row.length, x, sums.length);
                sums[x][0] += weight * Rgb.red(row[fromX]);
                sums[x][1] += weight * Rgb.green(row[fromX]);
                sums[x][2] += weight * Rgb.blue(row[fromX]);
            }
        }
    }

    /** How much two pixels share of a side that is {@code fromCount * toCount} long. */
    private static int overlap(int from, int fromCount, int to, int toCount) {
        return Math.min((from + 1) * toCount, (to + 1) * fromCount) - Math.max(from * toCount, to * fromCount);
    }

    private int[] row(int y) {
        ColorModel model = image.getColorModel();
        int[] row = model.getColorSpace().getType() == ColorSpace.TYPE_GRAY
                ? grayRow(y)
                : image.getRGB(0, y, image.getWidth(), 1, null, 0, image.getWidth());
        for (int x = 0; x < row.length; x++) {
            int alpha = row[x] >>> 24;
            row[x] = Rgb.of(
                    Rgb.red(row[x]) * alpha / 255, Rgb.green(row[x]) * alpha / 255, Rgb.blue(row[x]) * alpha / 255);
        }
        return row;
    }

    /** Java takes grey samples for linear light, and {@code getRGB} would turn 128 into 188. */
    private int[] grayRow(int y) {
        Raster raster = image.getRaster();
        int full = (1 << image.getColorModel().getComponentSize(0)) - 1;
        int[] row = new int[image.getWidth()];
        for (int x = 0; x < row.length; x++) {
            int gray = raster.getSample(x, y, 0) * 255 / full;
            int alpha = raster.getNumBands() > 1 ? raster.getSample(x, y, 1) * 255 / full : 255;
            row[x] = (alpha << 24) | Rgb.of(gray, gray, gray);
        }
        return row;
    }
}
