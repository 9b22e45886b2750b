package io.signfleet.drivers.support;

/** Percent to a card's own levels, and back, each to the nearest. */
public record Brightness(int lowest, int highest) {
    public int toLevel(int percent) {
        if (percent < 0 || percent > 100) {
            throw new IllegalArgumentException("Brightness must be from 0 to 100 percent, not " + percent);
        }
        return lowest + Math.round(percent * (highest - lowest) / 100f);
    }

    public int toPercent(int level) {
        return Math.round((Math.max(lowest, Math.min(level, highest)) - lowest) * 100f / (highest - lowest));
    }

    public int nearest(int percent) {
        return toPercent(toLevel(percent));
    }

    public int levels() {
        return highest - lowest + 1;
    }
}
