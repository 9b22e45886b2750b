package io.signfleet.service.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.drivers.Drift;
import io.signfleet.drivers.Models;
import io.signfleet.drivers.Reading;
import io.signfleet.service.task.Setting;
import io.signfleet.service.task.TaskType;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UpkeepTest {
    private final Upkeep upkeep = new Upkeep(Models.named("BX-6K2"), Map.of());

    private List<TaskType> lost(String time, boolean on, int percent) {
        return upkeep.lostIn(
                new Reading(Optional.empty(), Optional.of(on), OptionalInt.of(percent), Drift.UNKNOWN, true),
                LocalTime.parse(time));
    }

    @Test
    void aCardMayChangeByItsTableALittleEarlyOrLateAndIsMendedOnceOtherwise() {
        List<Integer> table =
                IntStream.range(0, 48).mapToObj(half -> half < 14 ? 20 : 100).toList();
        upkeep.confirmed(TaskType.BRIGHTNESS, new Setting.Table(table));

        assertThat(lost("06:59:30", true, 100)).isEmpty();
        assertThat(lost("07:00:30", true, 20)).isEmpty();
        assertThat(lost("07:02", true, 20)).containsExactly(TaskType.BRIGHTNESS);
        upkeep.confirmed(TaskType.BRIGHTNESS, new Setting.Table(table));
        assertThat(lost("07:03", true, 20)).isEmpty();
    }

    @Test
    void powerIsKeptUntilWeLetGo() {
        upkeep.confirmed(TaskType.POWER, Setting.Power.kept(false));
        assertThat(lost("12:00", true, 100)).containsExactly(TaskType.POWER);

        upkeep.confirmed(TaskType.POWER, new Setting.Power(false, List.of(), Setting.Hold.LET_GO));
        assertThat(lost("12:00", true, 100)).isEmpty();
    }
}
