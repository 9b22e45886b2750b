package io.signfleet.protocol.wire;

import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class LayoutTest {
    record Point(int x, int y) {
        static final Layout<Point> LAYOUT = Layout.of(Point.class)
                .field("y", U8)
                .reserved(1)
                .field("x", U16)
                .build();
    }

    record Shape(List<Point> points) {
        static final Layout<Shape> LAYOUT = Layout.of(Shape.class)
                .field("points", Wire.list(U8, Point.LAYOUT))
                .build();
    }

    @Test
    void fieldsStandInTheOrderOfTheTable() {
        assertThat(Point.LAYOUT.encode(new Point(0x1234, 5))).hasToString("05 00 34 12");
        assertThat(Point.LAYOUT.decode(Bytes.fromHex("05 FF 34 12"))).isEqualTo(new Point(0x1234, 5));
    }

    @Test
    void aValueOutOfRangeIsRefusedByItsPath() {
        var shape = new Shape(List.of(new Point(1, 1), new Point(1, 256)));

        assertThatThrownBy(() -> Shape.LAYOUT.encode(shape)).hasMessage("points[1].y: 256 is outside 0 to 255");
    }

    @Test
    void tooFewAndTooManyBytesAreRefused() {
        assertThatThrownBy(() -> Shape.LAYOUT.decode(Bytes.fromHex("FF 05 00 34")))
                .hasMessage("points[0].x: needs 2 bytes, but 1 are left");
        assertThatThrownBy(() -> Shape.LAYOUT.decode(Bytes.fromHex("00 01 02"))).hasMessage("2 bytes are left over");
    }

    @Test
    void aTableThatDoesNotMatchItsRecordFailsAtOnce() {
        assertThatThrownBy(() -> Layout.of(Point.class).field("z", U8)).hasMessage("Point has no component z");
        assertThatThrownBy(() -> Layout.of(Point.class).field("x", U8).field("x", U8))
                .hasMessage("Point lists x twice");
        assertThatThrownBy(() -> Layout.of(Point.class).field("x", U8).build())
                .hasMessage("Point lists only [x] of [x, y]");
    }
}
