package io.signfleet.content;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes picture files in memory, once their headers have shown that it is safe. */
final class PictureDecoder {
    private static final int BMP_HOLDS_JPEG = 4;
    private static final int BMP_HOLDS_PNG = 5;

    private PictureDecoder() {}

    static Picture.Format formatOf(byte[] file) {
        String start = new String(file, 0, Math.min(file.length, 4), StandardCharsets.ISO_8859_1);
        if (start.equals("\u0089PNG")) {
            return Picture.Format.PNG;
        } else if (start.startsWith("\u00FF\u00D8\u00FF")) {
            return Picture.Format.JPEG;
        } else if (start.equals("GIF8")) {
            return Picture.Format.GIF;
        } else if (start.startsWith("BM")) {
            return Picture.Format.BMP;
        }
        throw new ContentException("picture", "is not a PNG, JPEG, GIF or BMP file");
    }

    static DecodedPicture decode(byte[] file) {
        Picture.Format format = formatOf(file);
        ImageReader reader = ImageIO.getImageReadersByFormatName(format.name()).next();
        // Given a plain stream, ImageIO would buffer in a temporary file.
        try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            reader.setInput(in, /* seekForwardOnly= */ false, /* ignoreMetadata= */ true);
            return switch (format) {
                case PNG -> new DecodedPicture(read(reader), Orientation.UPRIGHT);
                case JPEG -> jpeg(file, reader);
                case GIF -> gif(file, reader);
                case BMP -> bmp(file, reader);
            };
        } catch (ContentException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The JDK's readers meet bad files with all kinds of unchecked exceptions.
            var refusal = new ContentException(
                    "picture",
                    "is a %s file that is cut short, damaged or of a rare kind. Save it again.".formatted(format));
            refusal.initCause(e);
            throw refusal;
        } finally {
            reader.dispose();
        }
    }

    private static DecodedPicture jpeg(byte[] file, ImageReader reader) throws IOException {
        JpegHeader header = JpegHeader.of(file);
        if (header.components() == 4) {
            throw new ContentException("picture", "is a CMYK JPEG, made for print. Save it as RGB.");
        }
        // Where data is missing, the reader only warns, and makes the rest grey.
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning.toLowerCase(Locale.ROOT)));
        BufferedImage image = read(reader);
        if (warnings.stream().anyMatch(warning -> warning.contains("truncated") || warning.contains("premature"))) {
            throw new IOException(String.join("; ", warnings));
        }
        return new DecodedPicture(image, header.orientation());
    }

    /** The first frame, which may cover only a part of the picture. */
    private static DecodedPicture gif(byte[] file, ImageReader reader) throws IOException {
        var tree = (IIOMetadataNode) reader.getImageMetadata(0).getAsTree("javax_imageio_gif_image_1.0");
        var frame =
                (IIOMetadataNode) tree.getElementsByTagName("ImageDescriptor").item(0);
        int left = Integer.parseInt(frame.getAttribute("imageLeftPosition"));
        int top = Integer.parseInt(frame.getAttribute("imageTopPosition"));
        ByteBuffer header = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        int width = Math.max(header.getChar(6), left + reader.getWidth(0));
        int height = Math.max(header.getChar(8), top + reader.getHeight(0));
        requireSmall(width, height);
        BufferedImage image = read(reader);
        var whole = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        int[] row = new int[image.getWidth()];
        for (int y = 0; y < image.getHeight(); y++) {
            image.getRGB(0, y, row.length, 1, row, 0, row.length);
            whole.setRGB(left, top + y, row.length, 1, row, 0, row.length);
        }
        return new DecodedPicture(whole, Orientation.UPRIGHT);
    }

    private static DecodedPicture bmp(byte[] file, ImageReader reader) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        int compression = header.getInt(14) >= 40 ? header.getInt(30) : 0;
        // The size of a file within the file would escape our limits.
        if (compression == BMP_HOLDS_JPEG || compression == BMP_HOLDS_PNG) {
            throw new ContentException(
                    "picture", "is a BMP that wraps a JPEG or PNG. Save it as a plain one of these.");
        }
        // The reader sets aside as much memory as the header claims for compressed pixels.
        if (compression != 0 && Integer.toUnsignedLong(header.getInt(34)) > file.length) {
            throw new IOException("The header claims more data than the file has");
        }
        return new DecodedPicture(read(reader), Orientation.UPRIGHT);
    }

    private static BufferedImage read(ImageReader reader) throws IOException {
        requireSmall(reader.getWidth(0), reader.getHeight(0));
        return reader.read(0);
    }

    private static void requireSmall(int width, int height) {
        if (width > Picture.MAX_SIDE || height > Picture.MAX_SIDE || (long) width * height > Picture.MAX_PIXELS) {
            throw new ContentException(
                    "picture",
                    "is %d by %d pixels; the limit is %d a side and %d in all"
                            .formatted(width, height, Picture.MAX_SIDE, Picture.MAX_PIXELS));
        }
    }
}
