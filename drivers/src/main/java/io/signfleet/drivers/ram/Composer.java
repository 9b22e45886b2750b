package io.signfleet.drivers.ram;

import io.signfleet.content.Box;
import io.signfleet.content.ContentException;
import io.signfleet.content.LiveZone;
import io.signfleet.content.Palette;
import io.signfleet.content.Panel;
import io.signfleet.content.PictureZone;
import io.signfleet.content.Pixels;
import io.signfleet.content.PlacedZone;
import io.signfleet.content.Program;
import io.signfleet.content.Renderer;
import io.signfleet.content.Rendering;
import io.signfleet.content.TextZone;
import io.signfleet.content.Values;
import io.signfleet.content.Zone;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns programs into dynamic areas for one panel. */
public abstract class Composer {
    private static final LiveZone.Filling DARK = new LiveZone.Filling(Optional.empty(), Optional.empty());

    private final Panel panel;
    private final Palette palette;

    protected Composer(Panel panel, Palette palette) {
        this.panel = panel;
        this.palette = palette;
    }

    /** How many rows of a picture in this box fit one area. */
    protected abstract int pictureRows(Box box);

    /** How many rows of one page in this box the link is sure to carry at once. */
    protected int linkRows(Box box) {
        return box.height();
    }

    /** Throws a {@link ContentException} if one area cannot hold this. */
    protected abstract void requireFits(Look look, Zone zone);

    /** The zone in the card's own font, where it has one that is safe to use. */
    protected Optional<Look> inOwnFont(TextZone zone, Box box) {
        return Optional.empty();
    }

    /** The field that an error names when a zone is too much for an area. */
    protected static String fieldOf(Zone zone) {
        if (zone instanceof LiveZone live) {
            return fieldOf(live.template());
        } else if (zone instanceof TextZone text) {
            return text.pages().size() == 1 ? "text" : "pages";
        }
        return "box";
    }

    /** Throws a {@link ContentException} that names what the card cannot show. */
    final List<Tile> tiles(Program program, ZonedDateTime now) {
        List<Tile> tiles = new ArrayList<>();
        List<Tile> areas = program.on(panel, zone -> bands(zone, now)).stream()
                .flatMap(List::stream)
                .toList();
        List<Tile> cut =
                areas.stream().flatMap(area -> cutForLink(area, now).stream()).toList();
        // With too many bands the areas stay whole, and the link tells what it cannot carry.
        for (Tile band : cut.size() <= Tile.MAX_AREAS ? cut : areas) {
            tiles.add(new Tile(tiles.size(), band.box(), band.source()));
        }
        if (tiles.size() > Tile.MAX_AREAS) {
            throw new ContentException(
                    "zones",
                    "need %d areas on the card, which has %d. Make the pictures smaller."
                            .formatted(tiles.size(), Tile.MAX_AREAS));
        }
        return List.copyOf(tiles);
    }

    /** What a live zone shows: the first of these that there is room for. The last always {@linkplain #fit fits}. */
    static List<LiveZone.Filling> choices(LiveZone zone, Values values, ZonedDateTime now) {
        return List.of(zone.at(values, now.toInstant()), zone.fallback(values), DARK);
    }

    /** The area of a live zone with this in it, or empty if it has no room for that. */
    final Optional<Look> fit(Tile tile, LiveZone.Filling filling, ZonedDateTime now) {
        if (filling.text().isEmpty()) {
            return Optional.of(dark(tile));
        }
        try {
            Tile filled = tile.reading(filling.text().get());
            Look look = look(filled, now);
            requireFits(look, tile.source().zone());
            // A band shows only the first page, and would move out of step with the others.
            Box zone = tile.source().box();
            boolean complete = tile.box().equals(zone)
                    || look(new Tile(0, zone, filled.source()), now).isStill();
            return complete ? Optional.of(look) : Optional.empty();
        } catch (ContentException noRoom) {
            return Optional.empty();
        }
    }

    /** A live zone looks as it does with no value set. */
    final Look look(Tile tile, ZonedDateTime now) {
        if (tile.source().zone() instanceof LiveZone live) {
            return live.fallback(Values.NONE)
                    .text()
                    .map(text -> look(tile.reading(text), now))
                    .orElseGet(() -> dark(tile));
        }
        Optional<Look> lettered =
                tile.source().zone() instanceof TextZone text ? inOwnFont(text, tile.box()) : Optional.empty();
        return lettered.orElseGet(() -> drawn(tile, now));
    }

    final Pixels preview(Program program, Values values, ZonedDateTime now) {
        var preview = new Pixels(panel);
        for (Tile tile : tiles(program, now)) {
            Look look = tile.source().zone() instanceof LiveZone live
                    ? choices(live, values, now).stream()
                            .flatMap(filling -> fit(tile, filling, now).stream())
                            .findFirst()
                            .orElseThrow()
                    : look(tile, now);
            look.drawOn(preview);
        }
        return preview;
    }

    /** Black pixels, since a blank text can upset a card, and without an area the programs of others would show. */
    private Look dark(Tile tile) {
        Box box = tile.box();
        Look whole = Look.Drawn.dark(box);
        try {
            requireFits(whole, tile.source().zone());
            return whole;
        } catch (ContentException onlyTextFits) {
            return Look.Drawn.dark(new Box(box.x(), box.y(), box.width(), 1));
        }
    }

    private List<Tile> bands(PlacedZone zone, ZonedDateTime now) {
        Box box = zone.box();
        int rows = zone.zone() instanceof PictureZone ? pictureRows(box) : box.height();
        List<Tile> bands = cut(zone, box, rows);
        bands.forEach(band -> requireFits(look(band, now), zone.zone()));
        return bands;
    }

    /** Each area starts when it arrives, so bands that move or turn pages would be out of step. */
    private List<Tile> cutForLink(Tile area, ZonedDateTime now) {
        int rows = linkRows(area.box());
        return rows < area.box().height() && look(area, now).isStill()
                ? cut(area.source(), area.box(), rows)
                : List.of(area);
    }

    private static List<Tile> cut(PlacedZone zone, Box box, int rows) {
        List<Tile> bands = new ArrayList<>();
        for (int y = box.y(); y < box.bottom(); y += rows) {
            bands.add(new Tile(0, new Box(box.x(), y, box.width(), Math.min(rows, box.bottom() - y)), zone));
        }
        return bands;
    }

    private Look drawn(Tile tile, ZonedDateTime now) {
        Rendering whole = Renderer.render(tile.source().zone(), tile.source().box(), palette, now);
        if (tile.box().equals(whole.box())) {
            return new Look.Drawn(whole.box(), whole.pages(), whole.motion(), whole.staleAt());
        }
        var band = new Pixels(tile.box());
        whole.pages().get(0).copyInto(band, 0, whole.box().y() - tile.box().y());
        return new Look.Drawn(tile.box(), List.of(band), whole.motion(), whole.staleAt());
    }
}
