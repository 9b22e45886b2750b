package io.signfleet.drivers.bxk;

import io.signfleet.content.Align;
import io.signfleet.content.BitmapFont;
import io.signfleet.content.Box;
import io.signfleet.content.ContentException;
import io.signfleet.content.Motion;
import io.signfleet.content.Panel;
import io.signfleet.content.TextZone;
import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxk.AreaText;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.DisplayCommands.Deletion;
import io.signfleet.protocol.bxk.DisplayCommands.UpdateDynamicAreas;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.Speech;
import io.signfleet.protocol.wire.Bytes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Turns blocks into the card's areas. */
final class Areas {
    /** For each of our speeds, from 1. The manual gives the card's no unit. */
    private static final List<Integer> SLOWNESS = List.of(9, 6, 4, 3, 2, 2, 1, 1, 0, 0);

    /** What we take a move of one pixel to last, for each step of slowness and one more. */
    private static final Duration STEP = Duration.ofMillis(10);

    /** Of a request that deletes four dynamic areas and sets one, beside its text. */
    private static final int REQUEST_BYTES = 40;

    private Areas() {}

    static Area stored(Block block, CardType type, FileName library) {
        return area(block, type, Area.NOT_DYNAMIC, Area.RunMode.LOOP, 0, block.text(library));
    }

    /** @param seconds after which the card drops it, unless it is set again */
    static Area dynamic(Block block, CardType type, int id, OptionalInt seconds, FileName library) {
        return area(block, type, id, modeFor(seconds), seconds.orElse(0), block.text(library));
    }

    /** A dynamic area that shows nothing. It lies past the edge of any panel, as a blank page can upset a card. */
    static Area unseen(int id, OptionalInt seconds) {
        return new Area(
                new Area.Place(
                        new Area.Span(0, false),
                        Panel.MAX_SIDE,
                        new Area.Span(Area.Span.UNIT, false),
                        BitmapFont.HEIGHT),
                id,
                /* lineGap= */ 0,
                modeFor(seconds),
                seconds.orElse(0),
                new Speech.Silent(),
                Area.Typesetting.DEFAULT,
                new Area.Alignment(Area.Anchor.START, Area.Anchor.START),
                /* singleLine= */ true,
                /* autoWrap= */ false,
                Area.Effect.STILL,
                /* slowness= */ 0,
                2 * TextZone.DEFAULT_HOLD_SECONDS,
                new AreaText().plain(" ").toBytes());
    }

    /** The longest text of a dynamic area, which cannot be split between requests. */
    static int ramBytes(CardType type) {
        return type.bufferBytes() - REQUEST_BYTES;
    }

    static boolean fitsRam(Block block, CardType type) {
        return block.text(Libraries.WORDS).length() <= ramBytes(type);
    }

    /** As few as the card's buffer allows. */
    static List<UpdateDynamicAreas> updates(Deletion first, List<Area> areas, CardType type) {
        List<UpdateDynamicAreas> requests = new ArrayList<>(List.of(new UpdateDynamicAreas(0, first, List.of())));
        for (Area area : areas) {
            UpdateDynamicAreas last = requests.get(requests.size() - 1);
            var fuller = new UpdateDynamicAreas(
                    0,
                    last.delete(),
                    Stream.concat(last.areas().stream(), Stream.of(area)).toList());
            if (Session.bodyBytes(fuller) <= type.bufferBytes()) {
                requests.set(requests.size() - 1, fuller);
            } else {
                requests.add(UpdateDynamicAreas.set(List.of(area)));
            }
        }
        return requests;
    }

    /** What the card's grid leaves of a box. It shrinks inwards, so that neighbouring zones cannot come to overlap. */
    static Box onGrid(Box box, CardType type) {
        int unit = type.placesExactly() ? 1 : Area.Span.UNIT;
        int left = (box.x() + unit - 1) / unit * unit;
        int right = box.right() / unit * unit;
        if (right <= left) {
            throw new ContentException(
                    "box", "is too narrow for a " + type.model() + ", which places zones in steps of 8 pixels");
        }
        return new Box(left, box.y(), right - left, box.height());
    }

    /** About how long the card takes to show every page once. */
    static Duration cycle(Block block) {
        Box box = block.box();
        Motion motion = block.motion();
        long pages = 1;
        long width = box.width();
        if (block instanceof TextBlock text) {
            pages = text.layout().pages().size();
            width = text.layout().pages().stream()
                    .flatMap(List::stream)
                    .mapToLong(CardFonts.typeface(text.style().size())::widthOf)
                    .sum();
        } else if (block instanceof PictureBlock drawn) {
            pages = drawn.pictures().size();
            width = pages * box.width();
        } else if (block instanceof MixedBlock mixed) {
            pages = (mixed.lines().size() + mixed.rows() - 1L) / mixed.rows();
            width = mixed.lines().stream().mapToLong(Piece::widthOf).sum();
        }
        long travel = switch (motion.direction()) {
            case NONE -> 0;
            case LEFT, RIGHT -> width + box.width() * (block instanceof TextBlock ? pages : 1);
            case UP, DOWN -> pages * box.height();
        };
        return STEP.multipliedBy(travel * (SLOWNESS.get(motion.speed() - 1) + 1))
                .plusSeconds(pages * motion.holdSeconds());
    }

    private static Area area(Block block, CardType type, int id, Area.RunMode mode, int timeoutSeconds, Bytes text) {
        Box box = block.box();
        Motion motion = block.motion();
        boolean exact = type.placesExactly();
        boolean scrolls = motion.isSideways();
        return new Area(
                new Area.Place(new Area.Span(box.x(), exact), box.y(), new Area.Span(box.width(), exact), box.height()),
                id,
                /* lineGap= */ 0,
                mode,
                timeoutSeconds,
                new Speech.Silent(),
                Area.Typesetting.DEFAULT,
                new Area.Alignment(anchor(scrolls ? Align.LEFT : block.align()), Area.Anchor.CENTER),
                /* singleLine= */ scrolls,
                /* autoWrap= */ false,
                effect(motion),
                SLOWNESS.get(motion.speed() - 1),
                2 * motion.holdSeconds(),
                text);
    }

    private static Area.RunMode modeFor(OptionalInt seconds) {
        return seconds.isPresent() ? Area.RunMode.EXPIRE : Area.RunMode.LOOP;
    }

    private static Area.Anchor anchor(Align align) {
        return switch (align) {
            case LEFT -> Area.Anchor.START;
            case CENTER -> Area.Anchor.CENTER;
            case RIGHT -> Area.Anchor.END;
        };
    }

    private static Area.Effect effect(Motion motion) {
        return switch (motion.direction()) {
            case NONE -> Area.Effect.STILL;
            case LEFT -> Area.Effect.MOVE_LEFT;
            case RIGHT -> Area.Effect.MOVE_RIGHT;
            case UP -> Area.Effect.MOVE_UP;
            case DOWN -> Area.Effect.MOVE_DOWN;
        };
    }
}
