package io.signfleet.drivers.fc4;

import io.signfleet.content.Box;
import io.signfleet.content.Color;
import java.util.stream.Stream;

/** The protocol has its own boxes and colours. */
final class Geometry {
    private Geometry() {}

    static io.signfleet.protocol.fc4.Box box(Box box) {
        return new io.signfleet.protocol.fc4.Box(box.x(), box.y(), box.width(), box.height());
    }

    static Box box(io.signfleet.protocol.fc4.Box box) {
        return new Box(box.x(), box.y(), box.width(), box.height());
    }

    static io.signfleet.protocol.fc4.Color color(Color color) {
        return io.signfleet.protocol.fc4.Color.valueOf(color.name());
    }

    /** Any value but a {@link Color}'s is dark. */
    static io.signfleet.protocol.fc4.Color color(int rgb) {
        return Stream.of(Color.values())
                .filter(color -> color.rgb() == rgb)
                .map(Geometry::color)
                .findFirst()
                .orElse(io.signfleet.protocol.fc4.Color.BLACK);
    }
}
