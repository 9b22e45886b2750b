package io.signfleet.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

    /** The names of the values that it shows. */
    public Set<String> valueNames() {
        return zones.stream()
                .flatMap(zone -> zone instanceof LiveZone live ? live.names().stream() : Stream.empty())
                .collect(Collectors.toUnmodifiableSet());
    }

    /**
     * The zones, in order, with their boxes on this panel.
     *
     * @throws ContentException naming {@code zones[i].box} if one is off the panel, or overlaps another there
     */
    public List<PlacedZone> on(Panel panel) {
        List<PlacedZone> placed = new ArrayList<>();
        for (Zone zone : zones) {
            String path = pathOf(placed.size());
            Box box = ContentException.at(path, () -> zone.place().on(panel));
            for (int earlier = 0; earlier < placed.size(); earlier++) {
                if (placed.get(earlier).box().overlaps(box)) {
                    throw new ContentException(
                            path + ".box",
                            "overlaps %s on a screen of %d by %d pixels"
                                    .formatted(pathOf(earlier), panel.width(), panel.height()));
                }
            }
            placed.add(new PlacedZone(zone, box));
        }
        return List.copyOf(placed);
    }

    /** What {@code work} makes of each zone on this panel. Its failures get {@code zones[i]} in front of their field. */
    public <T> List<T> on(Panel panel, Function<PlacedZone, T> work) {
        List<PlacedZone> placed = on(panel);
        return IntStream.range(0, placed.size())
                .mapToObj(i -> ContentException.at(pathOf(i), () -> work.apply(placed.get(i))))
                .toList();
    }

    private static void requireApart(List<Zone> zones, int earlier, int later) {
        Place first = zones.get(earlier).place();
        Place second = zones.get(later).place();
        if (first.equals(Place.FULL) || second.equals(Place.FULL)) {
            throw new ContentException(
                    pathOf(first.equals(Place.FULL) ? earlier : later) + ".box",
                    "is missing or the whole screen, so this zone overlaps the others");
        }
        if (first.alwaysOverlaps(second)) {
            throw new ContentException(pathOf(later) + ".box", "overlaps " + pathOf(earlier));
        }
    }

    private static String pathOf(int index) {
        return "zones[" + index + "]";
    }
}
