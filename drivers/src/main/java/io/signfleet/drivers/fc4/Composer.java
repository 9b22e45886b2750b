package io.signfleet.drivers.fc4;

import io.signfleet.content.Align;
import io.signfleet.content.ContentException;
import io.signfleet.content.Effect;
import io.signfleet.content.Motion;
import io.signfleet.content.Palette;
import io.signfleet.content.Panel;
import io.signfleet.content.Pixels;
import io.signfleet.content.PlacedZone;
import io.signfleet.content.Program;
import io.signfleet.content.Renderer;
import io.signfleet.content.Rendering;
import io.signfleet.content.Style;
import io.signfleet.content.TextLayout;
import io.signfleet.content.TextZone;
import io.signfleet.content.TickingZone;
import io.signfleet.protocol.fc4.Alignment;
import io.signfleet.protocol.fc4.Content;
import io.signfleet.protocol.fc4.ProgramCommands;
import io.signfleet.protocol.fc4.TextFormat;
import io.signfleet.protocol.fc4.ZoneText;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Lays programs out for a card.
 *
 * @param sparing whether a single page that we render is drawn, so that no picture is written to flash
 */
record Composer(Panel panel, CardFonts fonts, boolean sparing) {
    static final int MAX_PAGES = ProgramCommands.MAX_NUMBER + 1;

    List<Part> parts(Program program, ZonedDateTime now) {
        if (program.zones().size() > Fc4Model.MAX_ZONES) {
            throw new ContentException(
                    "zones",
                    "has %d zones, and an FC4 shows %d"
                            .formatted(program.zones().size(), Fc4Model.MAX_ZONES));
        }
        return program.on(panel, placed -> part(placed, now));
    }

    Part part(PlacedZone placed, ZonedDateTime now) {
        Part part = inCardFont(placed, now).orElseGet(() -> rendered(placed, now));
        if (part.pages().size() > MAX_PAGES) {
            throw new ContentException(
                    "text",
                    "takes %d pages, and an FC4 holds %d in a zone. Shorten it, or enlarge the zone."
                            .formatted(part.pages().size(), MAX_PAGES));
        }
        return part;
    }

    private Optional<Part> inCardFont(PlacedZone placed, ZonedDateTime now) {
        if (placed.zone() instanceof TextZone text) {
            return fonts.pick(text.style().size(), font -> text.canUseFont(font::has))
                    .flatMap(font -> text(placed, text, font));
        }
        if (placed.zone() instanceof TickingZone zone) {
            return fonts.pick(zone.style().size(), font -> Ticking.canUseFont(zone, font::has, now))
                    .map(font -> ticking(placed, zone, font, now));
        }
        return Optional.empty();
    }

    private Optional<Part> text(PlacedZone placed, TextZone zone, CardFonts.Font font) {
        TextLayout layout = TextLayout.fit(zone, placed.box(), font.cells());
        Motion motion = layout.motion();
        Align align = switch (motion.direction()) {
            case LEFT -> Align.LEFT;
            case RIGHT -> Align.RIGHT;
            case NONE, UP, DOWN -> zone.style().align();
        };
        List<String> texts = motion.isSideways()
                ? pieces(layout.pages().get(0).get(0))
                : layout.pages().stream().map(lines -> String.join("\n", lines)).toList();
        if (texts.stream().anyMatch(text -> bytesOf(text) > ZoneText.MAX_BYTES)) {
            return Optional.empty();
        }
        TextFormat format = format(zone.style(), align, font, motion.isSideways());
        List<Page> pages = texts.stream()
                .map(text -> Page.text(format, text, font.cells().widthOf(text), placed.box(), motion))
                .toList();
        return Optional.of(Part.lasting(placed, pages, preview -> layout.drawOn(preview, panel.colors())));
    }

    /** Where the card has no such clock or timer, it gets the text of the moment. */
    private Part ticking(PlacedZone placed, TickingZone zone, CardFonts.Font font, ZonedDateTime now) {
        TextLayout layout = TextLayout.fit(zone, placed.box(), font.cells(), now);
        TextFormat format = format(zone.style(), zone.style().align(), font, false);
        Consumer<Pixels> preview = pixels -> layout.drawOn(pixels, panel.colors());
        Optional<Content> builtIn = Ticking.builtIn(zone, format, now);
        if (builtIn.isPresent()) {
            return new Part(
                    placed,
                    List.of(Page.ticking(builtIn.get())),
                    Optional.empty(),
                    Ticking.isAlwaysBuiltIn(zone),
                    Optional.empty(),
                    preview);
        }
        Page page = Page.text(format, String.join("\n", layout.pages().get(0)), 0, placed.box(), layout.motion());
        return new Part(placed, List.of(page), Optional.empty(), false, zone.staleAt(now), preview);
    }

    private Part rendered(PlacedZone placed, ZonedDateTime now) {
        Rendering asked = Renderer.render(placed.zone(), placed.box(), Palette.onOff(panel.colors()), now);
        boolean stillText = placed.zone() instanceof TextZone
                && asked.pages().size() == 1
                && asked.motion().direction() == Motion.Direction.NONE;
        if (placed.zone() instanceof TickingZone || (sparing && stillText)) {
            return new Part(
                    placed, List.of(), Optional.of(asked.pages().get(0)), false, asked.staleAt(), asked::drawOn);
        }
        Rendering shown = asked.motion().isSideways() ? inPages((TextZone) placed.zone(), asked, now) : asked;
        int hold = placed.zone() instanceof TextZone text
                ? text.holdSeconds()
                : asked.motion().holdSeconds();
        List<Page> pages = shown.pages().stream()
                .map(page -> Page.picture(page, placed.box(), asked.motion(), hold))
                .toList();
        return Part.lasting(placed, pages, shown::drawOn);
    }

    /** Pictures cannot follow each other without a gap, so a running line is broken between words where the box allows. */
    private Rendering inPages(TextZone zone, Rendering running, ZonedDateTime now) {
        try {
            return Renderer.render(zone.with(Effect.STILL), running.box(), Palette.onOff(panel.colors()), now);
        } catch (ContentException tooNarrow) {
            return running;
        }
    }

    private TextFormat format(Style style, Align align, CardFonts.Font font, boolean singleLine) {
        return new TextFormat(
                Optional.of(Geometry.color(panel.colors().nearest(style.color()))),
                Optional.of(font.id()),
                new Alignment(Alignment.Horizontal.valueOf(align.name()), Alignment.Vertical.MIDDLE),
                false,
                singleLine);
    }

    /** A line too long for one program runs by in several, broken after a space if there is one. */
    private static List<String> pieces(String line) {
        List<String> pieces = new ArrayList<>();
        String rest = line;
        while (bytesOf(rest) > ZoneText.MAX_BYTES) {
            int most = ZoneText.MAX_BYTES / 2;
            int space = rest.lastIndexOf(' ', most - 1);
            int end = space > 0 ? space + 1 : most;
            pieces.add(rest.substring(0, end));
            rest = rest.substring(end);
        }
        pieces.add(rest);
        return pieces;
    }

    private static int bytesOf(String text) {
        return text.chars().map(character -> character < 0x80 ? 1 : 2).sum();
    }
}
