package io.signfleet.drivers.bxk;

import io.signfleet.content.Align;
import io.signfleet.content.Box;
import io.signfleet.content.Color;
import io.signfleet.content.ContentException;
import io.signfleet.content.Panel;
import io.signfleet.content.Pixels;
import io.signfleet.content.Program;
import io.signfleet.content.TextLayout;
import io.signfleet.content.TextLayout.Motion;
import io.signfleet.content.TextZone;
import io.signfleet.content.Zone;
import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxk.AreaText;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.ProgramFile;
import io.signfleet.protocol.bxk.Speech;
import io.signfleet.protocol.wire.Bytes;
import java.util.List;
import java.util.stream.IntStream;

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
        List<Block> blocks = IntStream.range(0, zones.size())
                .mapToObj(i -> ContentException.at("zones[" + i + "]", () -> lay((TextZone) zones.get(i), type, panel)))
                .toList();
        return new Composition(type, panel, blocks);
    }

    Bytes fileBody() {
        return ProgramFile.LAYOUT.encode(
                ProgramFile.always(blocks.stream().map(this::area).toList()));
    }

    Pixels preview() {
        var pixels = new Pixels(panel);
        blocks.forEach(block -> block.layout.draw(block.align, block.color, CardFonts.TYPEFACE, pixels));
        return pixels;
    }

    private static Block lay(TextZone zone, CardType type, Panel panel) {
        Box box = type.placesExactly() ? zone.boxOn(panel) : shrinkToUnits(zone.boxOn(panel), type);
        TextLayout layout = TextLayout.fit(CardFonts.spell(zone.text(), type), box, CardFonts.TYPEFACE);
        return new Block(layout, panel.colors().nearest(zone.color()), zone.align());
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
        boolean scrolls = block.layout.motion() == Motion.SCROLL;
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
        return switch (motion) {
            case STILL -> Area.Effect.STILL;
            case SCROLL -> Area.Effect.MOVE_LEFT;
            case PAGES -> Area.Effect.MOVE_UP;
        };
    }
}
