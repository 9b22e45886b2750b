package io.signfleet.drivers.fc4;

import io.signfleet.content.Box;
import io.signfleet.content.Motion;
import io.signfleet.content.Pixels;
import io.signfleet.content.TextZone;
import io.signfleet.protocol.fc4.Alignment;
import io.signfleet.protocol.fc4.BmpFile;
import io.signfleet.protocol.fc4.Content;
import io.signfleet.protocol.fc4.Effects;
import io.signfleet.protocol.fc4.TextFormat;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;

/**
 * One of the programs in a card's zone.
 *
 * @param content plays once, and names no real picture yet
 * @param length how long it takes to come, stay and go
 */
record Page(Content content, Optional<BmpFile> picture, Duration length) {
    private static final Duration TICKING_LENGTH = Duration.ofSeconds(TextZone.DEFAULT_HOLD_SECONDS);

    /** The manual gives speeds no unit. We take them for milliseconds a pixel. */
    private static int slowness(Motion motion) {
        return 1000 / motion.pixelsPerSecond();
    }

    static Page ticking(Content content) {
        return new Page(content, Optional.empty(), TICKING_LENGTH);
    }

    /** Keeps a zone dark for good, and repeats as seldom as it can. With no font named, it takes the card's current one. */
    static Page blank(Optional<Integer> font) {
        var format = new TextFormat(Optional.empty(), font, Alignment.TOP_LEFT, false, true);
        var effects = new Effects(
                Effects.Entrance.AT_ONCE,
                1,
                Effects.LONGEST_STAY,
                Effects.Blink.NONE,
                Effects.Exit.NONE,
                1,
                Effects.FOREVER);
        return new Page(new Content.Text(format, effects, " "), Optional.empty(), Duration.ZERO);
    }

    /** @param width of the text, in pixels */
    static Page text(TextFormat format, String text, int width, Box box, Motion motion) {
        Effects.Entrance entrance = switch (motion.direction()) {
            case NONE -> Effects.Entrance.AT_ONCE;
            case LEFT -> Effects.Entrance.SLIDE_LEFT;
            case RIGHT -> Effects.Entrance.SLIDE_RIGHT;
            case UP -> Effects.Entrance.SLIDE_UP;
            case DOWN -> Effects.Entrance.SLIDE_DOWN;
        };
        Effects effects =
                effects(entrance, motion.holdSeconds(), motion.isSideways() ? exit(motion) : Effects.Exit.NONE, motion);
        int travel = travel(box, motion) + (motion.isSideways() ? Math.max(width, box.width()) : 0);
        return new Page(
                new Content.Text(format, effects, text),
                Optional.empty(),
                effects.stay().plusMillis((long) travel * slowness(motion)));
    }

    /** A picture can only appear at once, so its movement is all in its exit. */
    static Page picture(Pixels pixels, Box box, Motion motion, int holdSeconds) {
        Effects effects = effects(Effects.Entrance.AT_ONCE, holdSeconds, exit(motion), motion);
        return new Page(
                new Content.Picture(Alignment.TOP_LEFT, effects, new Content.Stored(1)),
                Optional.of(Pictures.marked(pixels)),
                effects.stay().plusMillis((long) travel(box, motion) * slowness(motion)));
    }

    /** Whether it ends, so that another can follow it. */
    boolean ends() {
        return content instanceof Content.Text || content instanceof Content.Picture;
    }

    /** As it is sent. A page that is alone in its zone plays for ever. */
    Content resolve(boolean alone, Function<BmpFile, Integer> idOf) {
        if (content instanceof Content.Picture shown) {
            return new Content.Picture(
                    shown.alignment(),
                    repeated(shown.effects(), alone),
                    new Content.Stored(idOf.apply(picture.orElseThrow())));
        }
        return content instanceof Content.Text text
                ? new Content.Text(text.format(), repeated(text.effects(), alone), text.text())
                : content;
    }

    private static Effects repeated(Effects once, boolean forEver) {
        return new Effects(
                once.entrance(),
                once.entranceSpeed(),
                once.stay(),
                once.blink(),
                once.exit(),
                once.exitSpeed(),
                forEver ? Effects.FOREVER : 1);
    }

    private static Effects effects(Effects.Entrance entrance, int holdSeconds, Effects.Exit exit, Motion motion) {
        return new Effects(
                entrance,
                slowness(motion),
                Duration.ofSeconds(holdSeconds),
                Effects.Blink.NONE,
                exit,
                slowness(motion),
                1);
    }

    private static Effects.Exit exit(Motion motion) {
        return switch (motion.direction()) {
            case NONE -> Effects.Exit.NONE;
            case LEFT -> Effects.Exit.SLIDE_LEFT;
            case RIGHT -> Effects.Exit.SLIDE_RIGHT;
            case UP -> Effects.Exit.SLIDE_UP;
            case DOWN -> Effects.Exit.SLIDE_DOWN;
        };
    }

    private static int travel(Box box, Motion motion) {
        return switch (motion.direction()) {
            case NONE -> 0;
            case LEFT, RIGHT -> box.width();
            case UP, DOWN -> box.height();
        };
    }
}
