package io.signfleet.drivers.fc4;

import io.signfleet.content.Align;
import io.signfleet.content.ContentException;
import io.signfleet.content.Effect;
import io.signfleet.content.LiveZone;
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
import io.signfleet.content.Values;
import io.signfleet.protocol.fc4.Alignment;
import io.signfleet.protocol.fc4.BmpFile;
import io.signfleet.protocol.fc4.Content;
import io.signfleet.protocol.fc4.ProgramCommands;
import io.signfleet.protocol.fc4.TextFormat;
import io.signfleet.protocol.fc4.ZoneText;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Lays programs out for a card.
 *
 * @param mayStore whether a picture may be in flash. A zone with one that may not is drawn.
 */
record Composer(Panel panel, CardFonts fonts, Predicate<BmpFile> mayStore) {
    static final int MAX_PAGES = ProgramCommands.MAX_NUMBER + 1;

    Composer storing(Predicate<BmpFile> pictures) {
        return new Composer(panel, fonts, pictures);
    }

    List<Part> parts(Program program, Values values, ZonedDateTime now) {
        if (program.zones().size() > Fc4Model.MAX_ZONES) {
            throw new ContentException(
                    "zones",
                    "has %d zones, and an FC4 shows %d"
                            .formatted(program.zones().size(), Fc4Model.MAX_ZONES));
        }
        return program.on(panel, placed -> {
            if (placed.zone() instanceof LiveZone live) {
                // A value that does not fit has its fallback, but a zone that is too small for any is a mistake.
                live.fallback(Values.NONE)
                        .text()
                        .ifPresent(text -> storing(picture -> false).part(new PlacedZone(text, placed.box()), now));
            }
            return part(placed, values, now);
        });
    }

    Part part(PlacedZone placed, Values values, ZonedDateTime now) {
        return placed.zone() instanceof LiveZone ? Fill.part(this, placed, values, now) : part(placed, now);
    }

    /** A zone with nothing to see. */
    Part dark(PlacedZone placed) {
        var nothing = new Rendering(
                placed.box(),
                List.of(new Pixels(placed.box())),
                new Motion(Motion.Direction.NONE, 1, 1),
                Optional.empty());
        return fonts.anyId().isPresent()
                ? Part.passing(placed, Page.blank(fonts.anyId()), Optional.empty(), preview -> {})
                : Part.drawn(placed, nothing, Duration.ZERO);
    }

    /** Of any zone but a live one. */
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
            Page own = Page.ticking(builtIn.get());
            return Ticking.isAlwaysBuiltIn(zone)
                    ? Part.lasting(placed, List.of(own), preview)
                    : Part.passing(placed, own, Optional.empty(), preview);
        }
        Page page = Page.text(format, String.join("\n", layout.pages().get(0)), 0, placed.box(), layout.motion());
        return Part.passing(placed, page, zone.staleAt(now), preview);
    }

    private Part rendered(PlacedZone placed, ZonedDateTime now) {
        Rendering asked = Renderer.render(placed.zone(), placed.box(), Palette.onOff(panel.colors()), now);
        Rendering shown = asked.motion().isSideways() ? inPages((TextZone) placed.zone(), asked, now) : asked;
        int hold = placed.zone() instanceof TextZone text
                ? text.holdSeconds()
                : asked.motion().holdSeconds();
        Part drawn = Part.drawn(placed, shown, Duration.ofSeconds(hold));
        if (placed.zone() instanceof TickingZone) {
            return drawn;
        }
        List<Page> pages = new ArrayList<>();
        for (Pixels pixels : shown.pages()) {
            Page page = Page.picture(pixels, placed.box(), asked.motion(), hold);
            if (!mayStore.test(page.picture().orElseThrow())) {
                return drawn;
            }
            pages.add(page);
        }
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
