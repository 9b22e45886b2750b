package io.signfleet.service.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class PollTimesTest {
    private static final Instant NOW = Instant.parse("2027-01-01T08:00:00Z");

    private final PollTimes times = new PollTimes(Duration.ofSeconds(30));

    @Test
    void pollsAreSpreadEvenlyOverThePeriod() {
        Map<Long, Long> bySecond = LongStream.rangeClosed(1, 3000)
                .mapToObj(id -> times.untilNext(id, NOW).minusMillis(1).toSeconds())
                .collect(Collectors.groupingBy(second -> second, Collectors.counting()));

        assertThat(bySecond.values()).hasSize(30).allMatch(count -> count >= 95 && count <= 105);
    }

    @Test
    void aScreenIsPolledOnceAPeriodHoweverLateItsTimerFires() {
        Instant due = NOW.plus(times.untilNext(7, NOW));

        assertThat(times.untilNext(7, due)).hasSeconds(30);
        assertThat(times.untilNext(7, due.plusMillis(400))).hasMillis(29_600);
    }
}
