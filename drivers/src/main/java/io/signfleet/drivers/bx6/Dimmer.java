package io.signfleet.drivers.bx6;

import static io.signfleet.drivers.bx6.Bx6Model.BRIGHTNESS;

import io.signfleet.drivers.Dimming;
import io.signfleet.drivers.ram.Failures;
import io.signfleet.protocol.bx6.Brightness;
import io.signfleet.protocol.bx6.DisplayCommands;
import io.signfleet.protocol.bx6.SystemCommands;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.stream.IntStream;

/** A card's brightness. It tells its mode and its present level, but not its table or curve. */
record Dimmer(Session session) {
    Uni<?> fix(int percent, Priority priority) {
        int level = BRIGHTNESS.toLevel(percent);
        return set(new Brightness.Fixed(level), Brightness.Mode.FIXED, priority)
                .invoke(now -> Failures.requireTaken(now.level() == level, "brightness"));
    }

    Uni<?> follow(Dimming dimming, Priority priority) {
        if (dimming instanceof Dimming.Table table) {
            List<Integer> levels =
                    table.halfHours().stream().map(BRIGHTNESS::toLevel).toList();
            return set(new Brightness.Timed(levels), Brightness.Mode.TIMED, priority);
        }
        return set(curveOf((Dimming.Sensor) dimming), Brightness.Mode.SENSOR_CURVE, priority);
    }

    /** No source says which level the status gives under a table or a sensor, so the card is asked then. */
    Uni<Integer> percent(SystemCommands.Status status, Priority priority) {
        boolean follows = status.brightnessMode().orElse(Brightness.Mode.FIXED) != Brightness.Mode.FIXED;
        Uni<Integer> level = follows
                ? read(priority).map(DisplayCommands.CurrentBrightness::level)
                : Uni.createFrom().item(status.brightness());
        return level.map(BRIGHTNESS::toPercent);
    }

    /** The manual's readings, with levels in even steps from the darkest to the brightest. */
    private static Brightness curveOf(Dimming.Sensor sensor) {
        List<Integer> ambient = Brightness.SensorCurve.SUGGESTED.ambient();
        int dark = BRIGHTNESS.toLevel(sensor.darkPercent());
        float step = (BRIGHTNESS.toLevel(sensor.brightPercent()) - dark) / (ambient.size() - 1f);
        return new Brightness.SensorCurve(
                ambient,
                IntStream.range(0, ambient.size())
                        .mapToObj(i -> dark + Math.round(i * step))
                        .toList());
    }

    private Uni<DisplayCommands.CurrentBrightness> set(Brightness brightness, Brightness.Mode mode, Priority priority) {
        return session.call(new DisplayCommands.SetBrightness(brightness), priority)
                .chain(() -> read(priority))
                .invoke(now -> Failures.requireTaken(now.mode() == mode, "brightness mode"));
    }

    private Uni<DisplayCommands.CurrentBrightness> read(Priority priority) {
        return session.call(new DisplayCommands.ReadBrightness(), priority);
    }
}
