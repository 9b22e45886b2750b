package io.signfleet.drivers.bxk;

import io.signfleet.content.BitmapFont;
import io.signfleet.content.Box;
import io.signfleet.content.ClockZone;
import io.signfleet.content.Colors;
import io.signfleet.content.ContentException;
import io.signfleet.content.LiveZone;
import io.signfleet.content.Panel;
import io.signfleet.content.Pixels;
import io.signfleet.content.PlacedZone;
import io.signfleet.content.Program;
import io.signfleet.content.Style;
import io.signfleet.content.TextZone;
import io.signfleet.content.TickingZone;
import io.signfleet.content.Values;
import io.signfleet.content.Zone;
import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.PictureLibrary;
import io.signfleet.protocol.bxk.PixelRows;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A program laid out for one model and panel. The card's files and the preview both come from it.
 *
 * @param blocks what goes to flash
 * @param sources what we keep current in RAM
 */
record Composition(CardType type, Panel panel, List<Block> blocks, List<Source> sources) {
    /** The largest flash that the manual offers. */
    static final int MAX_FILE_BYTES = 4 * 1024 * 1024;

    /** @throws ContentException naming the part that the card cannot show */
    static Composition of(Program program, CardType type, Panel panel, ZonedDateTime now) {
        List<Zone> zones = program.zones();
        if (zones.size() > type.maxAreas()) {
            throw new ContentException(
                    "zones", "has %d zones, and a %s shows %d".formatted(zones.size(), type.model(), type.maxAreas()));
        }
        List<Source> sources = new ArrayList<>();
        List<Block> blocks = program.on(panel, placed -> lay(placed, type, panel.colors(), now, sources::add)).stream()
                .flatMap(Optional::stream)
                .toList();
        if (sources.size() > CardType.DYNAMIC_AREAS) {
            throw new ContentException(
                    "zones",
                    "has %d timers, clocks and texts with values that Signfleet must keep current, and a %s has room for %d"
                            .formatted(sources.size(), type.model(), CardType.DYNAMIC_AREAS));
        }
        var composition = new Composition(type, panel, blocks, List.copyOf(sources));
        long pictureBytes = composition.pictures().stream()
                .mapToLong(picture -> PixelRows.RED_GREEN.bytesOf(
                        picture.raster().width(), picture.raster().height()))
                .sum();
        if (pictureBytes > MAX_FILE_BYTES) {
            throw new ContentException(
                    "zones",
                    "takes %d bytes as pictures, more than any %s holds. Shorten the text"
                            .formatted(pictureBytes, type.model()));
        }
        return composition;
    }

    /** Those of its file, which call up their pictures from this library. */
    List<Area> areas(FileName library) {
        return blocks.stream().map(block -> Areas.stored(block, type, library)).toList();
    }

    /** Whether it cannot show at all without {@link Libraries#WORDS}. */
    boolean needsWords() {
        return sources.stream()
                .anyMatch(source -> source instanceof Ticker && !source.words().isEmpty());
    }

    /** With its live zones in the card's fonts alone. */
    Composition withoutWords() {
        List<Source> plain = sources.stream()
                .map(source -> source instanceof LiveText live ? live.withoutWords() : source)
                .toList();
        return new Composition(type, panel, blocks, plain);
    }

    List<PictureLibrary.Picture> pictures() {
        return blocks.stream()
                .flatMap(block -> block instanceof PictureBlock drawn ? drawn.pictures().stream() : Stream.empty())
                .distinct()
                .toList();
    }

    /** How long it stays when the turns are ours: until its slowest zone has shown every page. */
    Duration turnLength() {
        return blocks.stream()
                .map(Areas::cycle)
                .reduce(
                        Duration.ofSeconds(TextZone.DEFAULT_HOLD_SECONDS),
                        (one, other) -> one.compareTo(other) > 0 ? one : other);
    }

    boolean usesLargeFonts() {
        Stream<Style> stored = blocks.stream()
                .map(block -> block instanceof ClockBlock clock ? clock.sample() : block)
                .flatMap(block -> block instanceof TextBlock text ? Stream.of(text.style()) : Stream.empty());
        Stream<Style> inRam = sources.stream()
                .map(source -> source instanceof Ticker ticker
                        ? ticker.zone().style()
                        : ((LiveText) source).zone().template().style());
        return Stream.concat(stored, inRam).anyMatch(style -> style.size() > BitmapFont.HEIGHT);
    }

    Pixels preview(Values values, ZonedDateTime now) {
        var pixels = new Pixels(panel);
        blocks.forEach(block -> block.drawOn(pixels));
        sources.forEach(source -> source.faceAt(now, values).block().get().ifPresent(block -> block.drawOn(pixels)));
        return pixels;
    }

    /** Empty for a zone that goes to {@code inRam}. */
    private static Optional<Block> lay(
            PlacedZone placed, CardType type, Colors colors, ZonedDateTime now, Consumer<Source> inRam) {
        Box box = Areas.onGrid(placed.box(), type);
        if (placed.zone() instanceof TickingZone ticking) {
            Ticker ticker = Ticker.of(ticking, box, colors, now);
            Block sample = ticker.at(now);
            if (sample instanceof TextBlock text
                    && ticker.zone() instanceof ClockZone clock
                    && ClockBlock.canShow(clock.format())) {
                return Optional.of(new ClockBlock(clock.format(), text));
            }
            ticker.checkRoom(type, now);
            inRam.accept(ticker);
            return Optional.empty();
        }
        if (placed.zone() instanceof LiveZone live) {
            inRam.accept(LiveText.of(live, box, colors, type));
            return Optional.empty();
        }
        if (placed.zone() instanceof TextZone typed) {
            TextZone spelled = typed.mapText(CardFonts::spell);
            if (spelled.canUseFont(CardFonts::has)) {
                return Optional.of(TextBlock.of(spelled, box, colors));
            }
        }
        return Optional.of(PictureBlock.of(placed.zone(), box, colors, now));
    }
}
