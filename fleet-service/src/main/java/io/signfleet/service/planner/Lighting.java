package io.signfleet.service.planner;

import io.signfleet.drivers.Model;
import io.signfleet.drivers.OnPeriod;
import io.signfleet.service.routine.DayCurve;
import io.signfleet.service.routine.Daylight;
import io.signfleet.service.routine.Hours;
import io.signfleet.service.routine.Location;
import io.signfleet.service.routine.Routine;
import io.signfleet.service.task.Setting;
import io.signfleet.service.task.TaskType;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One screen's brightness and power at one instant. An emergency has the last word, then a manual job, then a plan. What
 * none of them speaks of stays as it is.
 */
final class Lighting {
    /** An emergency must be seen, also at night. */
    static final int EMERGENCY_PERCENT = 25;

    private final Subject screen;
    private final Model model;
    private final ZonedDateTime now;
    private final boolean emergency;
    private final Optional<Facts.Plan> brightnessPlan;
    private final Optional<Facts.Plan> powerPlan;
    private final Optional<Facts.Plan> sunPlan;
    private final Optional<DayCurve<Integer>> percents;
    private final Optional<DayCurve<Boolean>> hours;

    Lighting(Subject screen, Model model, Facts facts, Instant instant) {
        this.screen = screen;
        this.model = model;
        now = instant.atZone(screen.timeZone());
        emergency = facts.emergencyOf(screen, instant).isPresent();
        brightnessPlan = facts.planOf(
                screen,
                routine -> !routine.brightness().isEmpty()
                        || sensorOf(routine, model).isPresent());
        powerPlan = facts.planOf(screen, routine -> !routine.power().isEmpty());
        sunPlan = Stream.concat(brightnessPlan.stream(), powerPlan.stream())
                .filter(plan -> plan.routine().followsTheSun())
                .findFirst();
        Location place = screen.location();
        Daylight day = sunPlan.isEmpty() || place == null
                ? Daylight.ASSUMED
                : Daylight.on(now.toLocalDate(), now.getZone(), place);
        percents = brightnessPlan
                .map(Facts.Plan::routine)
                .filter(routine -> sensorOf(routine, model).isEmpty())
                .map(routine -> routine.brightnessIn(day));
        hours = powerPlan.map(plan -> plan.routine().powerIn(day));
    }

    Optional<Setting> brightness() {
        Optional<Setting> wanted = manual(TaskType.BRIGHTNESS)
                .map(Subject.Manual::setting)
                .or(() -> percents.map(this::onCardIfItCan))
                .or(() -> brightnessPlan.flatMap(plan -> sensorOf(plan.routine(), model)))
                .or(() -> screen.currentSetting(TaskType.BRIGHTNESS).map(last -> new Setting.Fixed(percentOf(last))));
        return wanted.map(setting ->
                emergency && percentOf(setting) < EMERGENCY_PERCENT ? new Setting.Fixed(EMERGENCY_PERCENT) : setting);
    }

    Optional<Setting> power() {
        Optional<Setting> wanted =
                manual(TaskType.POWER).map(Subject.Manual::setting).or(() -> hours.map(this::onTimersIfItCan));
        Optional<Setting.Hold> hold = currentPower().map(Setting.Power::hold);
        boolean woken = hold.equals(Optional.of(Setting.Hold.WOKEN));
        boolean kept = hold.equals(Optional.of(Setting.Hold.KEPT));
        if (!emergency) {
            return woken || kept
                    ? wanted.or(() -> Optional.of(new Setting.Power(!woken, List.of(), Setting.Hold.LET_GO)))
                    : wanted;
        }
        if (wanted.isPresent() || kept) {
            return Optional.of(Setting.Power.kept(true));
        }
        return woken || seemsOff()
                ? Optional.of(new Setting.Power(true, List.of(), Setting.Hold.WOKEN))
                : Optional.empty();
    }

    /** Whether its silence may be that of a card in standby. */
    boolean mayBeAsleep() {
        return seemsOff() || currentPower().filter(power -> !power.on()).isPresent();
    }

    /** The manual jobs that have ended, or that a plan has taken over from. */
    Stream<TaskType> spentOverrides() {
        return screen.overrides().keySet().stream().filter(type -> manual(type).isEmpty());
    }

    Optional<Instant> planAt() {
        Stream<Instant> steps = Stream.concat(percents.stream(), hours.stream()).map(curve -> curve.nextAfter(now));
        Stream<Instant> ends =
                screen.overrides().keySet().stream().flatMap(type -> manual(type).map(Subject.Manual::until).stream());
        return Stream.concat(steps, ends).min(Comparator.naturalOrder());
    }

    Optional<Long> planIdFor(TaskType type) {
        return (type == TaskType.POWER ? powerPlan : brightnessPlan).map(Facts.Plan::id);
    }

    Optional<String> problem() {
        return sunPlan.filter(plan -> screen.location() == null)
                .map(plan ->
                        "%s has no latitude and longitude, so plan \"%s\" takes the sun to rise at 06:00 and set at 18:00."
                                .formatted(screen.name(), plan.name()));
    }

    private Optional<Subject.Manual> manual(TaskType type) {
        return Optional.ofNullable(screen.overrides().get(type))
                .filter(manual ->
                        manual.holdsAt(now.toInstant(), planIdFor(type).isPresent()));
    }

    private Optional<Setting.Power> currentPower() {
        return screen.currentSetting(TaskType.POWER).map(Setting.Power.class::cast);
    }

    private boolean seemsOff() {
        return Boolean.FALSE.equals(screen.panelOn());
    }

    private Setting onCardIfItCan(DayCurve<Integer> curve) {
        var table = new Setting.Table(curve.halfHours(now.toLocalTime()));
        return curve.steps().size() > 1 && model.holds(table.dimming())
                ? table
                : new Setting.Fixed(curve.at(now.toLocalTime()));
    }

    private Setting onTimersIfItCan(DayCurve<Boolean> curve) {
        List<OnPeriod> periods = Hours.periodsOf(curve);
        boolean onCard = !periods.isEmpty() && model.holds(periods);
        return new Setting.Power(curve.at(now.toLocalTime()), onCard ? periods : List.of(), Setting.Hold.KEPT);
    }

    /** A sensor's own level is not ours to know, so it counts as its brightest. */
    private int percentOf(Setting brightness) {
        if (brightness instanceof Setting.Table table) {
            return table.dimming().percentAt(now.toLocalTime());
        }
        return brightness instanceof Setting.Sensor sensor
                ? sensor.brightPercent()
                : ((Setting.Fixed) brightness).percent();
    }

    private static Optional<Setting.Sensor> sensorOf(Routine routine, Model model) {
        return Optional.ofNullable(routine.sensor())
                .map(sensor -> new Setting.Sensor(sensor.darkPercent(), sensor.brightPercent()))
                .filter(sensor -> model.holds(sensor.dimming()));
    }
}
