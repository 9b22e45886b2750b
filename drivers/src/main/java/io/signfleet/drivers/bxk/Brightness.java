package io.signfleet.drivers.bxk;

import static io.signfleet.protocol.bxk.DisplayCommands.SetBrightness.MAX_LEVEL;

/** Percent to the card's sixteen levels, and back, each to the nearest. */
final class Brightness {
    private Brightness() {}

    static int toLevel(int percent) {
        if (percent < 0 || percent > 100) {
            throw new IllegalArgumentException("Brightness must be from 0 to 100 percent, not " + percent);
        }
        return Math.round(percent * MAX_LEVEL / 100f);
    }

    static int toPercent(int level) {
        return Math.round(Math.min(level, MAX_LEVEL) * 100f / MAX_LEVEL);
    }
}
