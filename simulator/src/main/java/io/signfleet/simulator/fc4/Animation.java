package io.signfleet.simulator.fc4;

import io.signfleet.protocol.fc4.Box;
import io.signfleet.protocol.fc4.Content;
import io.signfleet.protocol.fc4.Effects;
import java.util.List;
import java.util.OptionalLong;

/** A program over time: it comes in, stays and goes. A speed is milliseconds a pixel, and only slides are drawn. */
record Animation(Box box, Sheet sheet, Effects effects) {
    static Animation of(Content content, Box box, Sheet sheet) {
        if (content instanceof Content.Text text) {
            return new Animation(box, sheet, text.effects());
        } else if (content instanceof Content.Picture picture) {
            return new Animation(box, sheet, picture.effects());
        }
        return new Animation(
                box, sheet, content instanceof Content.MovingClock clock ? clock.effects() : Effects.STILL);
    }

    /** With all its repeats; empty if it never ends. */
    OptionalLong totalMillis() {
        return effects.times() == Effects.FOREVER
                ? OptionalLong.empty()
                : OptionalLong.of(cycleMillis() * effects.times());
    }

    void paint(long elapsedMillis, Sheet.Plot screen) {
        long millis = elapsedMillis % cycleMillis();
        long leaving = millis - entranceMillis() - effects.stay().toMillis();
        if (millis < entranceMillis()) {
            paintAt(origin(), travel(origin()) - (int) (millis / Math.max(1, effects.entranceSpeed())), screen);
        } else {
            paintAt(destination(), (int) (Math.max(0, leaving) / Math.max(1, effects.exitSpeed())), screen);
        }
    }

    /** What sticks out on one side is seen only while the sheet is moved towards the other. */
    boolean cutsText() {
        List<Side> visited = List.of(origin(), destination());
        boolean hidden = (sheet.left() < 0 && !visited.contains(Side.RIGHT))
                || (sheet.left() + sheet.width() > box.width() && !visited.contains(Side.LEFT))
                || (sheet.top() < 0 && !visited.contains(Side.BOTTOM))
                || (sheet.top() + sheet.height() > box.height() && !visited.contains(Side.TOP));
        return hidden && !sheet.text().isEmpty();
    }

    private void paintAt(Side side, int distance, Sheet.Plot screen) {
        sheet.paint(box, side.dx * distance, side.dy * distance, screen);
    }

    private long cycleMillis() {
        long exit = (long) travel(destination()) * Math.max(1, effects.exitSpeed());
        return Math.max(1, entranceMillis() + effects.stay().toMillis() + exit);
    }

    private long entranceMillis() {
        return (long) travel(origin()) * Math.max(1, effects.entranceSpeed());
    }

    /** In pixels, between rest and out of sight on this side. */
    private int travel(Side side) {
        return switch (side) {
            case NONE -> 0;
            case LEFT -> Math.max(box.width(), sheet.left() + sheet.width());
            case RIGHT -> box.width() - Math.min(0, sheet.left());
            case TOP -> Math.max(box.height(), sheet.top() + sheet.height());
            case BOTTOM -> box.height() - Math.min(0, sheet.top());
        };
    }

    private Side origin() {
        return switch (effects.entrance()) {
            case SLIDE_LEFT -> Side.RIGHT;
            case SLIDE_RIGHT -> Side.LEFT;
            case SLIDE_UP -> Side.BOTTOM;
            case SLIDE_DOWN -> Side.TOP;
            default -> Side.NONE;
        };
    }

    private Side destination() {
        return switch (effects.exit()) {
            case SLIDE_LEFT -> Side.LEFT;
            case SLIDE_RIGHT -> Side.RIGHT;
            case SLIDE_UP -> Side.TOP;
            case SLIDE_DOWN -> Side.BOTTOM;
            default -> Side.NONE;
        };
    }

    private enum Side {
        NONE(0, 0),
        LEFT(-1, 0),
        RIGHT(1, 0),
        TOP(0, -1),
        BOTTOM(0, 1);

        private final int dx;
        private final int dy;

        Side(int dx, int dy) {
            this.dx = dx;
            this.dy = dy;
        }
    }
}
