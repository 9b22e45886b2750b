package io.signfleet.drivers.fc4;

import io.signfleet.content.Box;
import io.signfleet.content.Pixels;
import io.signfleet.protocol.fc4.DisplayCommands.SetBrushColor;
import io.signfleet.protocol.fc4.DisplayCommands.SetTextColor;
import io.signfleet.protocol.fc4.DrawCommands;
import io.signfleet.protocol.fc4.DrawCommands.DrawPoints;
import io.signfleet.protocol.fc4.DrawCommands.FillBox;
import io.signfleet.protocol.fc4.DrawCommands.Point;
import io.signfleet.protocol.fc4.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Requests that draw pixels straight on the screen, which is the only way to show them without writing to flash. */
final class Drawing {
    private Drawing() {}

    static List<Request<?>> blank(io.signfleet.protocol.fc4.Box box) {
        return List.of(new SetBrushColor(Geometry.color(0)), new FillBox(box));
    }

    static List<Request<?>> whole(Box box, Pixels pixels) {
        List<Request<?>> requests = new ArrayList<>(blank(Geometry.box(box)));
        requests.addAll(changes(box, new Pixels(box), pixels));
        return requests;
    }

    /** Only the points that differ. */
    static List<Request<?>> changes(Box box, Pixels before, Pixels after) {
        return points(box, before, after, false);
    }

    /** Also the lit points that stay, so that it is whole even if the card has lost the one before. */
    static List<Request<?>> over(Box box, Pixels before, Pixels after) {
        return points(box, before, after, true);
    }

    private static List<Request<?>> points(Box box, Pixels before, Pixels after, boolean allLit) {
        Map<Integer, List<Point>> byColor = new TreeMap<>();
        for (int y = 0; y < box.height(); y++) {
            for (int x = 0; x < box.width(); x++) {
                if (before.get(x, y) != after.get(x, y) || (allLit && after.get(x, y) != 0)) {
                    byColor.computeIfAbsent(after.get(x, y), rgb -> new ArrayList<>())
                            .add(new Point(box.x() + x, box.y() + y));
                }
            }
        }
        List<Request<?>> requests = new ArrayList<>();
        byColor.forEach((rgb, points) -> {
            // Points take the pen's colour, which no command sets. It must be one of these two.
            requests.add(new SetTextColor(Geometry.color(rgb)));
            requests.add(new SetBrushColor(Geometry.color(rgb)));
            for (int from = 0; from < points.size(); from += DrawCommands.MAX_POINTS) {
                requests.add(
                        new DrawPoints(points.subList(from, Math.min(points.size(), from + DrawCommands.MAX_POINTS))));
            }
        });
        if (!requests.isEmpty()) {
            // A card may erase its zones with the brush.
            requests.add(new SetBrushColor(Geometry.color(0)));
        }
        return requests;
    }
}
