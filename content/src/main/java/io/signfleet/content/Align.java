package io.signfleet.content;

/** Where a line stands across its zone. */
public enum Align {
    LEFT,
    CENTER,
    RIGHT;

    /** The gap on the left of something that leaves {@code spare} pixels of its zone free. */
    int indent(int spare) {
        return switch (this) {
            case LEFT -> 0;
            case CENTER -> spare / 2;
            case RIGHT -> spare;
        };
    }
}
