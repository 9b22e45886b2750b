package io.signfleet.simulator.bxy;

import io.signfleet.content.BitmapFont;
import io.signfleet.content.Box;
import io.signfleet.content.Color;
import io.signfleet.content.Panel;
import io.signfleet.content.Pixels;
import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxy.Argb;
import io.signfleet.protocol.bxy.BxyText;
import io.signfleet.protocol.bxy.BxyTextPart;
import io.signfleet.protocol.bxy.DynamicArea;
import io.signfleet.protocol.bxy.Unit;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.simulator.ram.Reel;
import io.signfleet.simulator.ram.Slide;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** How a player plays an area. Backgrounds and transparency are not drawn, nor pictures that a text names. */
final class Reels {
    private Reels() {}

    static Reel of(DynamicArea area) {
        var box = new Box(area.x(), area.y(), area.width(), area.height());
        Reel.Ending ending = switch (area.play()) {
            case LOOP, LOOP_WITH_PROGRAM, AFTER_PROGRAM -> Reel.Ending.LOOP;
            case ONCE, ONCE_WITH_PROGRAM -> Reel.Ending.GONE_AFTER_LAST;
            case HOLD_LAST_UNIT, HOLD_WITH_PROGRAM -> Reel.Ending.HOLD_LAST;
        };
        return new Reel(box, area.units().stream().map(unit -> slide(unit, box)).toList(), ending, Duration.ZERO);
    }

    /** An area in BX-K's form, as one page in the last size and colour that it names. */
    static Reel of(Area area) {
        Area.Place place = area.place();
        var box = new Box(place.x().pixels(), place.y(), place.width().pixels(), place.height());
        var text = new StringBuilder();
        int size = BitmapFont.HEIGHT;
        int rgb = Color.RED.rgb();
        for (BxyTextPart part : BxyText.parse(area.text())) {
            if (part instanceof BxyTextPart.Plain plain) {
                text.append(plain.text());
            } else if (part instanceof BxyTextPart.NewLine) {
                text.append('\n');
            } else if (part instanceof BxyTextPart.Font font) {
                size = font.pixels();
            } else if (part instanceof BxyTextPart.Color color) {
                rgb = Color.valueOf(color.ink().name()).rgb();
            }
        }
        Slide.Way way = switch (area.effect()) {
            case STILL, AT_ONCE -> Slide.Way.NONE;
            case MOVE_LEFT -> Slide.Way.LEFT;
            case MOVE_RIGHT -> Slide.Way.RIGHT;
            case MOVE_UP -> Slide.Way.UP;
            case MOVE_DOWN -> Slide.Way.DOWN;
        };
        Reel.Ending ending = switch (area.runMode()) {
            case EXPIRE -> Reel.Ending.GONE_AFTER_TIMEOUT;
            case HOLD_LAST_PAGE -> Reel.Ending.HOLD_LAST;
            default -> Reel.Ending.LOOP;
        };
        Slide slide = new Writing(
                        text.toString(),
                        size,
                        rgb,
                        area.alignment().across(),
                        area.alignment().down())
                .slide(box, way, (area.slowness() + 1) * Slide.STEP_MILLIS, area.stayHalfSeconds() * 500L);
        return new Reel(box, List.of(slide), ending, Duration.ofSeconds(area.timeoutSeconds()));
    }

    private static Slide slide(Unit unit, Box box) {
        if (unit instanceof Unit.Text text) {
            Argb color = text.color();
            int rgb = (color.red() << 16) | (color.green() << 8) | color.blue();
            int size = text.sizeInPoints() ? text.fontSize() * 4 / 3 : text.fontSize();
            return new Writing(text.text(), size, rgb, text.across(), text.down())
                    .slide(box, wayOf(text.effect()), text.slowness() * Slide.STEP_MILLIS, text.staySeconds() * 1000L);
        }
        var picture = (Unit.Picture) unit;
        return Slide.of(
                stretch(readBmp(picture.bmp()), box),
                box.width(),
                wayOf(picture.effect()),
                picture.slowness() * Slide.STEP_MILLIS,
                picture.staySeconds() * 1000L);
    }

    private static Slide.Way wayOf(int effect) {
        return switch (effect) {
            case Unit.PUSH_UP -> Slide.Way.UP;
            case Unit.PUSH_DOWN -> Slide.Way.DOWN;
            case Unit.PUSH_LEFT -> Slide.Way.LEFT;
            case Unit.PUSH_RIGHT -> Slide.Way.RIGHT;
            default -> Slide.Way.NONE;
        };
    }

    private static BufferedImage readBmp(Bytes bmp) {
        ImageReader reader = ImageIO.getImageReadersByFormatName("bmp").next();
        try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bmp.toArray()))) {
            reader.setInput(in);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > Panel.MAX_PIXELS) {
                throw new IOException("it is larger than any panel");
            }
            return reader.read(0);
        } catch (IOException | RuntimeException e) {
            throw new WireException("bmp", "cannot be read: " + e.getMessage());
        } finally {
            reader.dispose();
        }
    }

    private static Pixels stretch(BufferedImage image, Box box) {
        var pixels = new Pixels(box);
        for (int y = 0; y < box.height(); y++) {
            for (int x = 0; x < box.width(); x++) {
                pixels.set(
                        x,
                        y,
                        image.getRGB(x * image.getWidth() / box.width(), y * image.getHeight() / box.height())
                                & 0xFFFFFF);
            }
        }
        return pixels;
    }
}
