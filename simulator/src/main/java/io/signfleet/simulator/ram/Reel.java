package io.signfleet.simulator.ram;

import io.signfleet.content.Box;
import io.signfleet.content.Pixels;
import java.time.Duration;
import java.util.List;

/**
 * A dynamic area's pages over time.
 *
 * @param timeout counts only for the endings that name it
 */
public record Reel(Box box, List<Slide> slides, Ending ending, Duration timeout) {
    public enum Ending {
        LOOP,
        HOLD_LAST,
        GONE_AFTER_LAST,
        GONE_AFTER_TIMEOUT,
        /** The last page is kept back until then. */
        LAST_AFTER_TIMEOUT
    }

    boolean isGone(Duration age) {
        return (ending == Ending.GONE_AFTER_TIMEOUT && age.compareTo(timeout) >= 0)
                || (ending == Ending.GONE_AFTER_LAST && age.toMillis() >= millisOf(slides));
    }

    void draw(Duration age, Pixels panel) {
        var window = new Pixels(box);
        List<Slide> playing = playing(age);
        long millis = Math.floorMod(age.toMillis(), millisOf(playing));
        int index = 0;
        while (millis >= playing.get(index).millis(box)) {
            millis -= playing.get(index).millis(box);
            index++;
        }
        Slide slide = playing.get(index);
        Slide.Way way = slide.way();
        int moved = isHeld(age) ? 0 : (int) (Math.max(0, millis - slide.stayMillis()) / slide.pixelMillis());
        slide.painter().draw(window, way.dx * moved, way.dy * moved);
        if (moved > 0 && way != Slide.Way.NONE) {
            int behind = moved - slide.travel(box);
            playing.get((index + 1) % playing.size()).painter().draw(window, way.dx * behind, way.dy * behind);
        }
        window.copyInto(panel, box.x(), box.y());
    }

    private List<Slide> playing(Duration age) {
        int last = slides.size() - 1;
        if (isHeld(age)) {
            return slides.subList(last, last + 1);
        }
        return ending == Ending.LAST_AFTER_TIMEOUT && last > 0 ? slides.subList(0, last) : slides;
    }

    private boolean isHeld(Duration age) {
        return (ending == Ending.LAST_AFTER_TIMEOUT && age.compareTo(timeout) >= 0)
                || (ending == Ending.HOLD_LAST && age.toMillis() >= millisOf(slides.subList(0, slides.size() - 1)));
    }

    private long millisOf(List<Slide> some) {
        return some.stream().mapToLong(slide -> slide.millis(box)).sum();
    }
}
