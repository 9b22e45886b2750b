package io.signfleet.content;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Arranges text in a box, by the same rules for our font and for a card's.
 *
 * @param height of a line, in pixels
 * @param font sets text that has no line ends
 */
record Typesetter(int height, Function<String, Paragraph> font) {
    /** What stands for a line break in text that scrolls. */
    private static final String SCROLL_GAP = "   ";

    static Typesetter ours(int size) {
        return new Typesetter(size, text -> Paragraph.shaped(text, size));
    }

    static Typesetter of(Typeface typeface) {
        return new Typesetter(typeface.height(), text -> Paragraph.inCells(text, typeface));
    }

    TextLayout fit(TextZone zone, Box box) {
        int rows = box.height() / height;
        if (rows == 0) {
            throw new ContentException("box", "is " + box.height() + " pixels high, and text needs " + height);
        }
        List<List<Line>> pages = new ArrayList<>();
        List<Paragraph> paragraphs = new ArrayList<>();
        boolean wrapped = false;
        for (String page : zone.pages()) {
            List<Paragraph> typed = page.lines().map(font).toList();
            List<Line> lines = typed.stream()
                    .flatMap(paragraph -> LineBreaker.wrap(paragraph, box.width()).stream())
                    .toList();
            wrapped |= lines.size() > typed.size();
            paragraphs.addAll(typed);
            pages.addAll(paginate(lines, rows));
        }
        int widest =
                pages.stream().flatMap(List::stream).mapToInt(Line::width).max().orElseThrow();
        paragraphs.removeIf(paragraph -> paragraph.clusters().stream().allMatch(Cluster::isBlank));
        boolean mustScroll = widest > box.width() || (rows == 1 && wrapped);
        Motion.Direction direction = direction(
                zone.effect(), mustScroll, pages.size(), paragraphs.get(0).rightToLeft());
        var running = new Motion(direction, zone.speed(), 0);
        if (running.isSideways()) {
            return new TextLayout(box, zone.style(), height, running, List.of(List.of(asOneLine(paragraphs))));
        }
        if (widest > box.width()) {
            throw new ContentException(
                    "box",
                    "is %d pixels wide, and this text needs %d unless it scrolls sideways"
                            .formatted(box.width(), widest));
        }
        return new TextLayout(
                box, zone.style(), height, new Motion(direction, zone.speed(), zone.holdSeconds()), pages);
    }

    /** A clock or timer neither wraps nor moves, so that it looks the same from one value to the next. */
    TextLayout fit(TickingZone zone, Box box, ZonedDateTime now) {
        String widestText = zone.widestText(now, text -> line(text).width());
        List<Line> widest = widestText.lines().map(this::line).toList();
        int width = widest.stream().mapToInt(Line::width).max().orElseThrow();
        if (width > box.width() || widest.size() * height > box.height()) {
            throw new ContentException(
                    "box",
                    "is %d by %d pixels, and this format needs %d by %d for its widest value, \"%s\""
                            .formatted(
                                    box.width(),
                                    box.height(),
                                    width,
                                    widest.size() * height,
                                    widestText.replace('\n', ' ')));
        }
        List<Line> lines = zone.textAt(now).lines().map(this::line).toList();
        return new TextLayout(box, zone.style(), height, Motion.STILL, List.of(lines));
    }

    private static Motion.Direction direction(Effect effect, boolean mustScroll, int pages, boolean rightToLeft) {
        return switch (effect) {
            case AUTO -> {
                if (mustScroll) {
                    yield rightToLeft ? Motion.Direction.RIGHT : Motion.Direction.LEFT;
                }
                yield pages == 1 ? Motion.Direction.NONE : Motion.Direction.UP;
            }
            case STILL -> Motion.Direction.NONE;
            case SCROLL_LEFT -> Motion.Direction.LEFT;
            case SCROLL_RIGHT -> Motion.Direction.RIGHT;
            case SCROLL_UP -> Motion.Direction.UP;
            case SCROLL_DOWN -> Motion.Direction.DOWN;
        };
    }

    private Line line(String text) {
        return Line.of(font.apply(text).clusters());
    }

    private Line asOneLine(List<Paragraph> paragraphs) {
        List<Line> lines = paragraphs.stream()
                .map(paragraph -> Line.of(paragraph.clusters().stream()
                        .dropWhile(Cluster::isBlank)
                        .toList()))
                .toList();
        return Line.join(lines, font.apply(SCROLL_GAP), paragraphs.get(0).rightToLeft());
    }

    /** Blank lines are dropped from the top of each page and from the end, so that no page is blank. */
    private static List<List<Line>> paginate(List<Line> lines, int rows) {
        int end = lines.size();
        while (end > 0 && lines.get(end - 1).isEmpty()) {
            end--;
        }
        List<List<Line>> pages = new ArrayList<>();
        int next = 0;
        while (next < end) {
            if (lines.get(next).isEmpty()) {
                next++;
            } else {
                pages.add(lines.subList(next, Math.min(end, next + rows)));
                next += rows;
            }
        }
        return pages;
    }
}
