package io.signfleet.simulator.bxk;

import io.signfleet.content.Pixels;
import io.signfleet.protocol.bxk.Area;
import java.util.stream.IntStream;

/** An area's pages over time. Each rests for the stay time, and then the next replaces it or pushes it out. */
record Animation(Area area, Pages pages) {
    private static final long HALF_SECOND_MILLIS = 500;

    /** The manual gives speeds no unit. A pixel takes this long at speed 0, and as much again for each step. */
    private static final long STEP_MILLIS = 10;

    /** How long it takes to show every page once. */
    long cycleMillis() {
        return IntStream.range(0, pages.count()).mapToLong(this::pageMillis).sum();
    }

    void draw(long elapsedMillis, Pixels pixels) {
        int last = pages.count() - 1;
        if (holds() && elapsedMillis >= cycleMillis() - (pages.scrolls() ? 0 : pageMillis(last))) {
            pages.draw(last, 0, 0, pixels);
            return;
        }
        long millis = Math.floorMod(elapsedMillis, cycleMillis());
        int page = 0;
        while (millis >= pageMillis(page)) {
            millis -= pageMillis(page);
            page++;
        }
        int moved = (int) (Math.max(0, millis - stayMillis()) / pixelMillis());
        drawMoved(page, moved, pixels);
        if (moved > 0) {
            drawMoved(after(page), moved - travel(page), pixels);
        }
    }

    private void drawMoved(int page, int moved, Pixels pixels) {
        switch (area.effect()) {
            case STILL, AT_ONCE -> pages.draw(page, 0, 0, pixels);
            case MOVE_LEFT -> pages.draw(page, -moved, 0, pixels);
            case MOVE_RIGHT -> pages.draw(page, moved, 0, pixels);
            case MOVE_UP -> pages.draw(page, 0, -moved, pixels);
            case MOVE_DOWN -> pages.draw(page, 0, moved, pixels);
        }
    }

    private boolean holds() {
        return area.dynamicId() != Area.NOT_DYNAMIC && area.runMode() == Area.RunMode.HOLD_LAST_PAGE;
    }

    /** In pixels, from this page at rest to the next at rest. */
    private int travel(int page) {
        return switch (area.effect()) {
            case STILL, AT_ONCE -> 0;
            case MOVE_LEFT -> pages.length(page);
            case MOVE_RIGHT -> pages.length(after(page));
            case MOVE_UP, MOVE_DOWN -> pages.box().height();
        };
    }

    private int after(int page) {
        return (page + 1) % pages.count();
    }

    private long pageMillis(int page) {
        return stayMillis() + travel(page) * pixelMillis();
    }

    /** A page that does not move has to stay a while to be seen at all. */
    private long stayMillis() {
        boolean still = area.effect() == Area.Effect.STILL || area.effect() == Area.Effect.AT_ONCE;
        return Math.max(still ? 1 : 0, area.stayHalfSeconds()) * HALF_SECOND_MILLIS;
    }

    private long pixelMillis() {
        return (area.slowness() + 1) * STEP_MILLIS;
    }
}
