package io.signfleet.content;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Turns any zone into pixels, for whatever a card cannot show by itself. Safe for any thread.
 *
 * <p>The last 64 MB of results are kept, so screens that are alike share one piece of work. The first rendering of a
 * picture at each size decodes its file.
 */
public final class Renderer {
    /** Of one zone. */
    public static final int MAX_PAGES = 255;

    /** Of all the pages of one zone together. */
    public static final int MAX_PIXELS = 4 * Panel.MAX_PIXELS;

    private static final Cache<Key, Rendering> RECENT = new Cache<>(64L * 1024 * 1024, Renderer::bytesOf);

    /** @param time what a clock or timer reads, which is all that its pixels take from the time */
    private record Key(Zone zone, Box box, Palette palette, String time) {}

    private Renderer() {}

    /**
     * The zone as it looks at {@code now}.
     *
     * @param box where the zone shows: that from {@link Program#on}, or what a card's grid leaves of it
     * @param now in the screen's time zone
     * @throws ContentException naming {@code box} if that is too small, or {@code text} if it takes too many pages
     */
    public static Rendering render(Zone zone, Box box, Palette palette, ZonedDateTime now) {
        if (zone instanceof LiveZone) {
            throw new IllegalArgumentException("A live zone is filled in before it is rendered");
        }
        String time = zone instanceof TickingZone ticking ? ticking.textAt(now) : "";
        Rendering drawn = RECENT.get(new Key(zone, box, palette, time), () -> draw(zone, box, palette, now));
        return zone instanceof TickingZone ticking
                ? new Rendering(box, drawn.pages(), drawn.motion(), ticking.staleAt(now))
                : drawn;
    }

    private static Rendering draw(Zone zone, Box box, Palette palette, ZonedDateTime now) {
        if (zone instanceof TextZone text) {
            return draw(
                    Typesetter.ours(text.style().size()).fit(text, box),
                    palette,
                    text.pages().size() == 1 ? "text" : "pages");
        } else if (zone instanceof TickingZone ticking) {
            return draw(Typesetter.ours(ticking.style().size()).fit(ticking, box, now), palette, "format");
        } else if (zone instanceof PictureZone picture) {
            return shared(box, List.of(picture.picture().draw(box, palette)), Motion.STILL);
        }
        return shared(box, List.of(QrCode.draw((QrZone) zone, box, palette.colors())), Motion.STILL);
    }

    private static Rendering draw(TextLayout layout, Palette palette, String field) {
        Box box = layout.box();
        int count = layout.drawnPageCount();
        int limit = Math.min(MAX_PAGES, MAX_PIXELS / (box.width() * box.height()));
        if (count > limit) {
            throw new ContentException(
                    field,
                    "takes %d pages of %d by %d pixels; the limit is %d. Shorten it."
                            .formatted(count, box.width(), box.height(), limit));
        }
        // A long gap in a scrolling line can fill a page, and a blank page upsets some cards.
        List<Pixels> pages = IntStream.range(0, count)
                .mapToObj(i -> layout.drawPage(i, palette.colors()))
                .filter(page -> !page.isDark())
                .toList();
        return shared(box, pages, layout.motion());
    }

    private static Rendering shared(Box box, List<Pixels> pages, Motion motion) {
        pages.forEach(Pixels::makeReadOnly);
        return new Rendering(box, pages, motion, Optional.empty());
    }

    private static long bytesOf(Key key, Rendering rendering) {
        long file = key.zone instanceof PictureZone zone ? zone.picture().byteCount() : 0;
        return file + (long) Integer.BYTES * rendering.pages().size() * key.box.width() * key.box.height();
    }
}
