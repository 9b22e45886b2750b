package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.fc4.Fields.PICTURE;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U32;

import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import java.util.List;

/** Drawing straight on the screen. Nothing is stored, so none of this wears the flash. */
public final class DrawCommands {
    /** As many as fit in a frame. */
    public static final int MAX_POINTS = 315;

    private DrawCommands() {}

    public record Point(int x, int y) {
        static final Layout<Point> LAYOUT =
                Layout.of(Point.class).field("x", U16).field("y", U16).build();
    }

    public record ClearScreen() implements Batchable {
        static final Layout<ClearScreen> LAYOUT = Layout.of(ClearScreen.class).build();
    }

    public record DrawPoints(List<Point> points) implements Batchable {
        static final Layout<DrawPoints> LAYOUT = Layout.of(DrawPoints.class)
                .field("points", Wire.list(Wire.range(U16, 0, MAX_POINTS), Point.LAYOUT))
                .build();
    }

    /** Both ends are lit. */
    public record DrawLine(Point from, Point to) implements Batchable {
        static final Layout<DrawLine> LAYOUT = Layout.of(DrawLine.class)
                .field("from", Point.LAYOUT)
                .field("to", Point.LAYOUT)
                .build();

        public DrawLine {
            if (from.x() != to.x() && from.y() != to.y()) {
                throw new WireException("to", "a card draws only level and upright lines");
            }
        }
    }

    /** Fills with the brush's colour. */
    public record FillBox(Box box) implements Batchable {
        static final Layout<FillBox> LAYOUT =
                Layout.of(FillBox.class).field("box", Box.LAYOUT).build();
    }

    /** {@link ZoneText} builds the text. */
    public record DrawText(Box box, TextFormat format, String text) implements Batchable {
        static final Layout<DrawText> LAYOUT = Layout.of(DrawText.class)
                .field("box", Box.LAYOUT)
                .field("format", TextFormat.CODEC)
                .field("text", ZoneText.CODEC)
                .build();
    }

    public record DrawPicture(Box box, Alignment alignment, int picture) implements Batchable {
        static final Layout<DrawPicture> LAYOUT = Layout.of(DrawPicture.class)
                .field("box", Box.LAYOUT)
                .field("alignment", Alignment.PICTURE_FORMAT)
                .fixed("type", Fields.only(U16, 0), 0)
                .fixed("version", U16, 0)
                .field("picture", Wire.sized(U32, PICTURE))
                .build();
    }

    public record ShiftLeft(Box box) implements Request.Acknowledged {
        static final Layout<ShiftLeft> LAYOUT =
                Layout.of(ShiftLeft.class).field("box", Box.LAYOUT).build();
    }

    public record ShiftRight(Box box) implements Request.Acknowledged {
        static final Layout<ShiftRight> LAYOUT =
                Layout.of(ShiftRight.class).field("box", Box.LAYOUT).build();
    }

    public record ShiftUp(Box box) implements Request.Acknowledged {
        static final Layout<ShiftUp> LAYOUT =
                Layout.of(ShiftUp.class).field("box", Box.LAYOUT).build();
    }

    public record ShiftDown(Box box) implements Request.Acknowledged {
        static final Layout<ShiftDown> LAYOUT =
                Layout.of(ShiftDown.class).field("box", Box.LAYOUT).build();
    }
}
