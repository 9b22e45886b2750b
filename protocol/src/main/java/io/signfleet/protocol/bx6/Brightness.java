package io.signfleet.protocol.bx6;

import static io.signfleet.protocol.wire.Wire.REST;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** How a card picks its brightness, from 0 to {@link #MAX_LEVEL}. On the wire, each form is a mode and 48 bytes. */
public sealed interface Brightness {
    int MAX_LEVEL = 15;

    /** The form in use, as a card reports it. In the order of their codes. */
    enum Mode {
        FIXED,
        TIMED,
        SENSOR,
        SENSOR_CURVE
    }

    /** One level all day. It is sent for every half hour, as Onbon's SDK does; only the first is read. */
    record Fixed(int level) implements Brightness {
        static final Layout<Fixed> LAYOUT = Layout.of(Fixed.class)
                .field(
                        "level",
                        Codec.of(
                                in -> oneLevel().read(in),
                                (level, out) -> halfHourTable().write(Collections.nCopies(48, level), out)))
                .ignoreRest()
                .build();

        public Fixed {
            if (level < 0 || level > MAX_LEVEL) {
                throw new WireException("level", level + " is outside 0 to " + MAX_LEVEL);
            }
        }
    }

    /** A level for each half hour of the day, from midnight. */
    record Timed(List<Integer> halfHours) implements Brightness {
        static final Layout<Timed> LAYOUT =
                Layout.of(Timed.class).field("halfHours", halfHourTable()).build();
    }

    /** Follows a light sensor by the card's own curve. The table's place is filled with the suggested one. */
    record Sensor() implements Brightness {
        static final Layout<Sensor> LAYOUT = Layout.of(Sensor.class)
                .fixed("curve", REST, SensorCurve.LAYOUT.encode(SensorCurve.SUGGESTED))
                .build();
    }

    /** Follows a light sensor by 16 of its readings, and the level for each. */
    record SensorCurve(List<Integer> ambient, List<Integer> levels) implements Brightness {
        /** The manual's. */
        public static final SensorCurve SUGGESTED = new SensorCurve(
                List.of(10, 24, 60, 148, 280, 437, 550, 693, 873, 1100, 1793, 3336, 6207, 11551, 21495, 40000),
                IntStream.rangeClosed(0, MAX_LEVEL).boxed().toList());

        static final Layout<SensorCurve> LAYOUT = Layout.of(SensorCurve.class)
                .field("ambient", Wire.array(16, U16))
                .field("levels", Wire.array(16, oneLevel()))
                .build();
    }

    private static Codec<Integer> oneLevel() {
        return Wire.range(U8, 0, MAX_LEVEL);
    }

    private static Codec<List<Integer>> halfHourTable() {
        return Wire.array(48, oneLevel());
    }
}
