package io.signfleet.service.preview;

import io.signfleet.content.Box;
import io.signfleet.content.ContentException;
import io.signfleet.content.LiveZone;
import io.signfleet.content.Motion;
import io.signfleet.content.Palette;
import io.signfleet.content.Panel;
import io.signfleet.content.Pixels;
import io.signfleet.content.PlacedZone;
import io.signfleet.content.Program;
import io.signfleet.content.Renderer;
import io.signfleet.content.Rendering;
import io.signfleet.content.TextZone;
import io.signfleet.content.TickingZone;
import io.signfleet.content.Values;
import io.signfleet.content.Zone;
import io.signfleet.drivers.Model;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * How some programs look on one kind of screen, with one pixel for each LED. Pictures are PNG files in base64.
 *
 * @param scenes the programs, which take turns
 * @param staleInMillis after how long a clock, a timer or a value in it changes by itself; null for never
 * @param live whether it shows values
 */
record Film(
        int width,
        int height,
        List<Scene> scenes,
        @Schema(nullable = true) @Nullable Long staleInMillis,
        boolean live) {
    private static final int MAX_SCENES = 8;

    /** Of the pages of one reel together. Those beyond are left out. */
    private static final int MAX_REEL_PIXELS = 1 << 19;

    /**
     * One program.
     *
     * @param still its first moment, from the layout that the card is sent
     * @param reels its zones that move or turn pages, to be drawn over that. A card's own effects may differ a little.
     */
    record Scene(String still, List<Reel> reels) {}

    /**
     * Pages that follow each other round and round, each pushing the one before it out in the direction.
     *
     * @param zone its place among the program's zones
     * @param strip the pages, one below the other
     */
    record Reel(
            int zone,
            int x,
            int y,
            int width,
            int height,
            Motion.Direction direction,
            int pixelsPerSecond,
            int holdSeconds,
            int pages,
            String strip) {}

    /** @throws ContentException naming what the model cannot show on this panel */
    static Film of(List<Program> programs, Values values, Model model, Panel panel, ZonedDateTime now) {
        List<Program> shown = programs.stream().limit(MAX_SCENES).toList();
        List<Scene> scenes = shown.stream()
                .map(program -> new Scene(
                        png(model.preview(program, values, panel, now)), reelsOf(program, values, panel, now)))
                .toList();
        Long staleIn = shown.stream()
                .flatMap(program -> program.zones().stream())
                .flatMap(zone -> staleAt(zone, values, now).stream())
                .min(Comparator.naturalOrder())
                .map(stale -> Duration.between(now.toInstant(), stale).toMillis())
                .orElse(null);
        boolean live = shown.stream().anyMatch(program -> !program.valueNames().isEmpty());
        return new Film(panel.width(), panel.height(), scenes, staleIn, live);
    }

    private static Optional<Instant> staleAt(Zone zone, Values values, ZonedDateTime now) {
        if (zone instanceof LiveZone live) {
            return live.at(values, now.toInstant()).staleAt();
        }
        return zone instanceof TickingZone ticking ? ticking.staleAt(now) : Optional.empty();
    }

    private static List<Reel> reelsOf(Program program, Values values, Panel panel, ZonedDateTime now) {
        List<PlacedZone> zones = program.on(panel);
        List<Reel> reels = new ArrayList<>();
        for (int i = 0; i < zones.size(); i++) {
            Zone zone = zones.get(i).zone();
            Zone filled = zone instanceof LiveZone live
                    ? live.at(values, now.toInstant()).text().orElse(null)
                    : zone;
            if (filled instanceof TextZone text) {
                reelOf(i, text, zones.get(i).box(), panel, now).ifPresent(reels::add);
            }
        }
        return reels;
    }

    private static Optional<Reel> reelOf(int index, TextZone text, Box box, Panel panel, ZonedDateTime now) {
        Rendering drawn;
        try {
            drawn = Renderer.render(text, box, Palette.onOff(panel.colors()), now);
        } catch (ContentException onlyTheCardCan) {
            return Optional.empty();
        }
        Motion motion = drawn.motion();
        int pages =
                Math.min(drawn.pages().size(), Math.min(MAX_REEL_PIXELS / box.width(), Panel.MAX_SIDE) / box.height());
        if (pages == 0 || (pages == 1 && motion.direction() == Motion.Direction.NONE)) {
            return Optional.empty();
        }
        var strip = new Pixels(new Box(0, 0, box.width(), box.height() * pages));
        for (int page = 0; page < pages; page++) {
            drawn.pages().get(page).copyInto(strip, 0, page * box.height());
        }
        return Optional.of(new Reel(
                index,
                box.x(),
                box.y(),
                box.width(),
                box.height(),
                motion.direction(),
                motion.pixelsPerSecond(),
                motion.holdSeconds(),
                pages,
                png(strip)));
    }

    private static String png(Pixels pixels) {
        return Base64.getEncoder().encodeToString(pixels.toPng());
    }
}
