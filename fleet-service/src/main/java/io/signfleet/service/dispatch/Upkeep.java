package io.signfleet.service.dispatch;

import static java.util.Objects.requireNonNull;

import io.signfleet.drivers.Model;
import io.signfleet.drivers.Reading;
import io.signfleet.service.task.Setting;
import io.signfleet.service.task.TaskType;
import io.signfleet.service.task.Wish;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The brightness and power that a card has confirmed, and whether its readings still bear them out. */
final class Upkeep {
    /** A card that follows its own tables and timers goes by its own clock, which is only judged to the minute. */
    private static final Duration SLACK = Duration.ofSeconds(75);

    private final Model model;
    private final Map<TaskType, Setting> settings = new EnumMap<>(TaskType.class);

    /** The wrong reading that was last acted on. A card that goes on giving it is not set again at every poll. */
    private final Map<TaskType, Object> mended = new EnumMap<>(TaskType.class);

    Upkeep(Model model, Map<TaskType, Wish> confirmed) {
        this.model = model;
        confirmed.forEach((type, wish) -> confirmed(type, wish.setting()));
    }

    void confirmed(TaskType type, @Nullable Setting setting) {
        if (setting == null) {
            return;
        }
        boolean isNew = !setting.equals(settings.put(type, setting));
        boolean plain = setting instanceof Setting.Fixed
                || (setting instanceof Setting.Power power && power.hours().isEmpty());
        if (isNew || plain) {
            mended.remove(type);
        }
    }

    /** All that it has confirmed, and that we keep up. */
    List<TaskType> kept() {
        return settings.entrySet().stream()
                .filter(one -> !(one.getValue() instanceof Setting.Power power && power.hold() == Setting.Hold.LET_GO))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** What has to be set again. */
    List<TaskType> lostIn(Reading reading, LocalTime now) {
        List<TaskType> lost = new ArrayList<>();
        for (TaskType type : kept()) {
            Optional<?> told = type == TaskType.POWER
                    ? reading.on()
                    : reading.brightnessPercent().stream().boxed().findFirst();
            Setting setting = requireNonNull(settings.get(type));
            boolean right = told.isEmpty()
                    || setting instanceof Setting.Sensor
                    || Stream.of(now.minus(SLACK), now, now.plus(SLACK))
                            .anyMatch(time -> expected(setting, time).equals(told.get()));
            if (right) {
                mended.remove(type);
            } else if (!told.get().equals(mended.put(type, told.get()))) {
                lost.add(type);
            }
        }
        return lost;
    }

    private Object expected(Setting setting, LocalTime time) {
        if (setting instanceof Setting.Power power) {
            return power.hours().isEmpty()
                    ? power.on()
                    : power.hours().stream().anyMatch(period -> period.includes(time));
        }
        return model.nearestBrightness(
                setting instanceof Setting.Table table
                        ? table.dimming().percentAt(time)
                        : ((Setting.Fixed) setting).percent());
    }
}
