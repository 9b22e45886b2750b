package io.signfleet.content;

import java.util.List;
import java.util.Optional;

/** What to show: zones that do not overlap. It names no card and no screen size. */
public record Program(List<Zone> zones) {
    public static final int MAX_ZONES = 16;

    public Program {
        if (zones.isEmpty() || zones.size() > MAX_ZONES) {
            throw new ContentException("zones", "must have from 1 to " + MAX_ZONES + " zones, not " + zones.size());
        }
        zones = List.copyOf(zones);
        for (int later = 1; later < zones.size(); later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                requireApart(zones, earlier, later);
            }
        }
    }

    public static Program of(Zone... zones) {
        return new Program(List.of(zones));
    }

    private static void requireApart(List<Zone> zones, int earlier, int later) {
        Optional<Box> first = zones.get(earlier).box();
        Optional<Box> second = zones.get(later).box();
        if (first.isEmpty() || second.isEmpty()) {
            throw new ContentException(
                    "zones[" + (first.isEmpty() ? earlier : later) + "].box",
                    "is missing, so this zone fills the screen and overlaps the others");
        }
        if (first.get().overlaps(second.get())) {
            throw new ContentException("zones[" + later + "].box", "overlaps zones[" + earlier + "]");
        }
    }
}
