package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.fc4.Fields.FONT;
import static io.signfleet.protocol.fc4.Fields.NONZERO;
import static io.signfleet.protocol.wire.Wire.FLAG;
import static io.signfleet.protocol.wire.Wire.U16;

import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.List;

/**
 * Power, brightness, and the font and colours that drawing uses. A default is kept in flash; the current value is kept
 * in RAM, and goes back to the default at a restart.
 */
public final class DisplayCommands {
    public static final int MAX_BRIGHTNESS = 990;

    private static final Codec<Integer> LEVEL = Wire.range(U16, 0, MAX_BRIGHTNESS);

    private DisplayCommands() {}

    /** A card that is off acts on nothing but being turned on. */
    public record SetPower(boolean on) implements Batchable {
        static final Layout<SetPower> LAYOUT =
                Layout.of(SetPower.class).field("on", NONZERO).build();
    }

    public record ReadPowerTimer() implements Request<PowerTimer> {
        static final Layout<ReadPowerTimer> LAYOUT =
                Layout.of(ReadPowerTimer.class).build();
    }

    public record SetPowerTimer(PowerTimer timer) implements Request.Acknowledged {
        static final Layout<SetPowerTimer> LAYOUT =
                Layout.of(SetPowerTimer.class).field("timer", PowerTimer.LAYOUT).build();
    }

    /** No days means every day. */
    public record PowerTimer(boolean enabled, List<DayOfWeek> days, LocalTime on, LocalTime off) implements Reply {
        static final Layout<PowerTimer> LAYOUT = Layout.of(PowerTimer.class)
                .field("enabled", FLAG)
                .field("days", Times.DAYS)
                .field("on", Times.HOUR_MINUTE)
                .field("off", Times.HOUR_MINUTE)
                .build();
    }

    public record ReadDefaultBrightness() implements Request<Brightness> {
        static final Layout<ReadDefaultBrightness> LAYOUT =
                Layout.of(ReadDefaultBrightness.class).build();
    }

    public record SetDefaultBrightness(int level) implements Request.Acknowledged {
        static final Layout<SetDefaultBrightness> LAYOUT =
                Layout.of(SetDefaultBrightness.class).field("level", LEVEL).build();
    }

    public record ReadBrightness() implements Request<Brightness> {
        static final Layout<ReadBrightness> LAYOUT =
                Layout.of(ReadBrightness.class).build();
    }

    public record SetBrightness(int level) implements Batchable {
        static final Layout<SetBrightness> LAYOUT =
                Layout.of(SetBrightness.class).field("level", LEVEL).build();
    }

    public record Brightness(int level) implements Reply {
        static final Layout<Brightness> LAYOUT =
                Layout.of(Brightness.class).field("level", LEVEL).build();
    }

    public record ReadDefaultFont() implements Request<FontCommands.FontId> {
        static final Layout<ReadDefaultFont> LAYOUT =
                Layout.of(ReadDefaultFont.class).build();
    }

    public record SetDefaultFont(int font) implements Request.Acknowledged {
        static final Layout<SetDefaultFont> LAYOUT =
                Layout.of(SetDefaultFont.class).field("font", FONT).build();
    }

    public record ReadFont() implements Request<FontCommands.FontId> {
        static final Layout<ReadFont> LAYOUT = Layout.of(ReadFont.class).build();
    }

    public record SetFont(int font) implements Batchable {
        static final Layout<SetFont> LAYOUT =
                Layout.of(SetFont.class).field("font", FONT).build();
    }

    public record ReadDefaultTextColor() implements Request<Ink> {
        static final Layout<ReadDefaultTextColor> LAYOUT =
                Layout.of(ReadDefaultTextColor.class).build();
    }

    public record SetDefaultTextColor(Color color) implements Request.Acknowledged {
        static final Layout<SetDefaultTextColor> LAYOUT =
                Layout.of(SetDefaultTextColor.class).field("color", Color.CODEC).build();
    }

    public record ReadTextColor() implements Request<Ink> {
        static final Layout<ReadTextColor> LAYOUT =
                Layout.of(ReadTextColor.class).build();
    }

    public record SetTextColor(Color color) implements Batchable {
        static final Layout<SetTextColor> LAYOUT =
                Layout.of(SetTextColor.class).field("color", Color.CODEC).build();
    }

    public record ReadDefaultBrushColor() implements Request<Ink> {
        static final Layout<ReadDefaultBrushColor> LAYOUT =
                Layout.of(ReadDefaultBrushColor.class).build();
    }

    public record SetDefaultBrushColor(Color color) implements Request.Acknowledged {
        static final Layout<SetDefaultBrushColor> LAYOUT = Layout.of(SetDefaultBrushColor.class)
                .field("color", Color.CODEC)
                .build();
    }

    public record ReadBrushColor() implements Request<Ink> {
        static final Layout<ReadBrushColor> LAYOUT =
                Layout.of(ReadBrushColor.class).build();
    }

    public record SetBrushColor(Color color) implements Batchable {
        static final Layout<SetBrushColor> LAYOUT =
                Layout.of(SetBrushColor.class).field("color", Color.CODEC).build();
    }

    public record Ink(Color color) implements Reply {
        static final Layout<Ink> LAYOUT =
                Layout.of(Ink.class).field("color", Color.CODEC).build();
    }
}
