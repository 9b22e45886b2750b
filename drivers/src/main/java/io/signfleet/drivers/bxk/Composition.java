package io.signfleet.drivers.bxk;

import io.signfleet.content.Align;
import io.signfleet.content.Box;
import io.signfleet.content.Color;
import io.signfleet.content.ContentException;
import io.signfleet.content.Effect;
import io.signfleet.content.Motion;
import io.signfleet.content.Panel;
import io.signfleet.content.Pixels;
import io.signfleet.content.PlacedZone;
import io.signfleet.content.Program;
import io.signfleet.content.TextLayout;
import io.signfleet.content.TextZone;
import io.signfleet.content.Zone;
import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxk.AreaText;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.ProgramFile;
import io.signfleet.protocol.bxk.Speech;
import io.signfleet.protocol.wire.Bytes;
import java.util.List;

/** A program laid out for one model and panel. The card's file and the preview both come from it. */
record Composition(CardType type, Panel panel, List<Block> blocks) {
    private static final int SLOWNESS = 2;
    private static final int PAGE_HALF_SECONDS = 10;

    record Block(TextLayout layout, Color color, Align align) {}

    /** @throws ContentException naming the part that the card cannot show */
    static Composition of(Program program, CardType type, Panel panel) {
        List<Zone> zones = program.zones();
        if (zones.size() > type.maxAreas()) {
            throw new ContentException(
                    "zones", "has %d zones, and a %s shows %d".formatted(zones.size(), type.model(), type.maxAreas()));
        }
        List<Block> blocks = program.on(panel, placed -> lay(placed, type, panel));
        return new Composition(type, panel, blocks);
    }

    Bytes fileBody() {
        return ProgramFile.LAYOUT.encode(
                ProgramFile.always(blocks.stream().map(this::area).toList()));
    }

    Pixels preview() {
        var pixels = new Pixels(panel);
        blocks.forEach(block -> block.layout.drawOn(pixels, panel.colors()));
        return pixels;
    }

    private static Block lay(PlacedZone placed, CardType type, Panel panel) {
        if (!(placed.zone() instanceof TextZone zone) || !isBasic(zone)) {
            throw new ContentException(
                    "type",
                    "must be one page of text with the default size, effect, speed and hold on a " + type.model());
        }
        Box box = type.placesExactly() ? placed.box() : shrinkToUnits(placed.box(), type);
        TextLayout layout = TextLayout.fit(zone.mapText(text -> CardFonts.spell(text, type)), box, CardFonts.TYPEFACE);
        return new Block(
                layout,
                panel.colors().nearest(zone.style().color()),
                zone.style().align());
    }

    private static boolean isBasic(TextZone zone) {
        return zone.pages().size() == 1
                && zone.style().size() == CardFonts.TYPEFACE.height()
                && zone.effect() == Effect.AUTO
                && zone.speed() == TextZone.DEFAULT_SPEED
                && zone.holdSeconds() == TextZone.DEFAULT_HOLD_SECONDS;
    }

    /** Inwards, so that neighbouring zones cannot come to overlap. */
    private static Box shrinkToUnits(Box box, CardType type) {
        int unit = Area.Span.UNIT;
        int left = (box.x() + unit - 1) / unit * unit;
        int right = box.right() / unit * unit;
        if (right <= left) {
            throw new ContentException(
                    "box", "is too narrow for a " + type.model() + ", which places zones in steps of 8 pixels");
        }
        return new Box(left, box.y(), right - left, box.height());
    }

    private Area area(Block block) {
        Box box = block.layout.box();
        boolean exact = type.placesExactly();
        boolean scrolls = block.layout.motion().isSideways();
        return new Area(
                new Area.Place(new Area.Span(box.x(), exact), box.y(), new Area.Span(box.width(), exact), box.height()),
                Area.NOT_DYNAMIC,
                /* lineGap= */ 0,
                Area.RunMode.LOOP,
                /* timeoutSeconds= */ 0,
                new Speech.Silent(),
                Area.Typesetting.DEFAULT,
                new Area.Alignment(anchor(scrolls ? Align.LEFT : block.align), Area.Anchor.CENTER),
                /* singleLine= */ scrolls,
                /* autoWrap= */ false,
                effect(block.layout.motion()),
                SLOWNESS,
                scrolls ? 0 : PAGE_HALF_SECONDS,
                text(block));
    }

    private static Bytes text(Block block) {
        List<String> lines = block.layout.pages().stream().flatMap(List::stream).toList();
        var text = new AreaText();
        CardFonts.neededFor(String.join("", lines)).forEach(text::font);
        text.ink(AreaText.Ink.valueOf(block.color.name())).plain(lines.get(0));
        lines.stream().skip(1).forEach(line -> text.newLine().plain(line));
        return text.toBytes();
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
