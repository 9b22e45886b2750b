package io.signfleet.simulator.fc4;

import io.signfleet.content.Panel;
import io.signfleet.content.Pixels;
import io.signfleet.protocol.fc4.Box;
import io.signfleet.protocol.fc4.Color;
import io.signfleet.protocol.fc4.DrawCommands.ClearScreen;
import io.signfleet.protocol.fc4.DrawCommands.DrawLine;
import io.signfleet.protocol.fc4.DrawCommands.DrawPicture;
import io.signfleet.protocol.fc4.DrawCommands.DrawPoints;
import io.signfleet.protocol.fc4.DrawCommands.DrawText;
import io.signfleet.protocol.fc4.DrawCommands.FillBox;
import io.signfleet.protocol.fc4.DrawCommands.Point;
import io.signfleet.protocol.fc4.DrawCommands.ShiftDown;
import io.signfleet.protocol.fc4.DrawCommands.ShiftLeft;
import io.signfleet.protocol.fc4.DrawCommands.ShiftRight;
import io.signfleet.protocol.fc4.DrawCommands.ShiftUp;

/** What has been drawn straight on the screen. It lies under the programs, and is lost with the power. */
final class Canvas {
    private final Panel panel;
    private final Settings settings;
    private Pixels pixels;

    Canvas(Panel panel, Settings settings) {
        this.panel = panel;
        this.settings = settings;
        pixels = new Pixels(panel);
    }

    void serve(Handlers on, Typesetter typesetter) {
        on.does(ClearScreen.class, request -> clear());
        on.does(FillBox.class, request -> fill(request.box(), settings.brushColor.get()));
        on.does(DrawPoints.class, request -> request.points().forEach(point -> line(point, point)));
        on.does(DrawLine.class, request -> line(request.from(), request.to()));
        on.does(
                DrawText.class,
                request -> stamp(request.box(), typesetter.text(request.text(), request.format(), request.box())));
        on.does(
                DrawPicture.class,
                request -> stamp(
                        request.box(), typesetter.picture(request.picture(), request.alignment(), request.box())));
        on.does(ShiftLeft.class, request -> shift(request.box(), -1, 0));
        on.does(ShiftRight.class, request -> shift(request.box(), 1, 0));
        on.does(ShiftUp.class, request -> shift(request.box(), 0, -1));
        on.does(ShiftDown.class, request -> shift(request.box(), 0, 1));
    }

    void clear() {
        pixels = new Pixels(panel);
    }

    void fill(Box box, Color color) {
        Sheet.Plot plot = plotOn(pixels);
        for (int y = box.y(); y < Math.min(panel.height(), box.y() + box.height()); y++) {
            for (int x = box.x(); x < Math.min(panel.width(), box.x() + box.width()); x++) {
                plot.set(x, y, Typesetter.rgbOf(color));
            }
        }
    }

    Pixels copy() {
        var copy = new Pixels(panel);
        pixels.copyInto(copy, 0, 0);
        return copy;
    }

    /** Lights only the LEDs that the panel has, within the size that the card is set to. */
    Sheet.Plot plotOn(Pixels target) {
        int width = Math.min(panel.width(), settings.size.get().width());
        int height = Math.min(panel.height(), settings.size.get().height());
        int leds = switch (panel.colors()) {
            case MONO -> 0xFF0000;
            case RED_GREEN -> 0xFFFF00;
            case RGB -> 0xFFFFFF;
        };
        return (x, y, rgb) -> {
            if (x < width && y < height) {
                target.set(x, y, rgb & leds);
            }
        };
    }

    private void line(Point from, Point to) {
        var box = new Box(
                Math.min(from.x(), to.x()),
                Math.min(from.y(), to.y()),
                Math.abs(from.x() - to.x()) + 1,
                Math.abs(from.y() - to.y()) + 1);
        fill(box, settings.textColor.get());
    }

    private void stamp(Box box, Sheet sheet) {
        fill(box, Color.BLACK);
        sheet.paint(box, 0, 0, plotOn(pixels));
    }

    private void shift(Box box, int dx, int dy) {
        Pixels before = copy();
        var sheet = new Sheet(0, 0, box.width(), box.height(), "", plot -> {
            for (int y = box.y(); y < Math.min(panel.height(), box.y() + box.height()); y++) {
                for (int x = box.x(); x < Math.min(panel.width(), box.x() + box.width()); x++) {
                    plot.set(x - box.x(), y - box.y(), before.get(x, y));
                }
            }
        });
        fill(box, Color.BLACK);
        sheet.paint(box, dx, dy, plotOn(pixels));
    }
}
