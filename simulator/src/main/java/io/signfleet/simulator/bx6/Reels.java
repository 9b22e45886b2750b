package io.signfleet.simulator.bx6;

import io.signfleet.content.Box;
import io.signfleet.content.Pixels;
import io.signfleet.protocol.bx6.Area;
import io.signfleet.protocol.bx6.Page;
import io.signfleet.protocol.bx6.PixelFormat;
import io.signfleet.simulator.ram.Reel;
import io.signfleet.simulator.ram.Slide;

/** How a card plays an area. Borders are not drawn, and effects other than moves replace the page at once. */
final class Reels {
    private Reels() {}

    static Reel of(Area area, PixelFormat format) {
        var box = new Box(area.x(), area.y(), area.width(), area.height());
        Reel.Ending ending = switch (area.runMode()) {
            case LOOP -> Reel.Ending.LOOP;
            case ONCE_THEN_LAST_PAGE -> Reel.Ending.HOLD_LAST;
            case LOOP_UNTIL_STALE -> Reel.Ending.GONE_AFTER_TIMEOUT;
            case LOOP_THEN_LOGO -> Reel.Ending.LAST_AFTER_TIMEOUT;
            case ONCE -> Reel.Ending.GONE_AFTER_LAST;
        };
        return new Reel(
                box, area.pages().stream().map(page -> slide(page, box, format)).toList(), ending, area.timeout());
    }

    private static Slide slide(Page page, Box box, PixelFormat format) {
        int[] rgb = format.decode(box.x(), box.width(), box.height(), page.pixels());
        var picture = new Pixels(box);
        for (int i = 0; i < rgb.length; i++) {
            picture.set(i % box.width(), i / box.width(), rgb[i]);
        }
        Slide.Way way = switch (page.effect()) {
            case MOVE_LEFT, SCROLL_LEFT -> Slide.Way.LEFT;
            case MOVE_RIGHT, SCROLL_RIGHT -> Slide.Way.RIGHT;
            case MOVE_UP, SCROLL_UP -> Slide.Way.UP;
            case MOVE_DOWN, SCROLL_DOWN -> Slide.Way.DOWN;
            default -> Slide.Way.NONE;
        };
        boolean runsOn = switch (page.effect()) {
            case SCROLL_LEFT, SCROLL_RIGHT, SCROLL_UP, SCROLL_DOWN -> true;
            default -> false;
        };
        return Slide.of(
                picture,
                Math.min(page.validWidth(), box.width()),
                way,
                (page.speed() + 1) * Slide.STEP_MILLIS,
                runsOn ? 0 : page.stay().toMillis());
    }
}
