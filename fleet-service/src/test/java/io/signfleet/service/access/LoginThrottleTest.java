package io.signfleet.service.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LoginThrottleTest {
    private static final Instant NOW = Instant.parse("2027-01-01T08:00:00Z");

    private final LoginThrottle throttle = new LoginThrottle();

    @Test
    void aClientHasTenFailuresAMinute() {
        assertThat(IntStream.range(0, 15).filter(i -> throttle.allows("one", NOW)))
                .hasSize(10);
        assertThat(throttle.allows("other", NOW)).isTrue();
        assertThat(throttle.allows("one", NOW.plusSeconds(59))).isFalse();
        assertThat(throttle.allows("one", NOW.plusSeconds(60))).isTrue();
    }

    @Test
    void loginsThatSucceedDoNotCount() {
        for (int i = 0; i < 15; i++) {
            assertThat(throttle.allows("one", NOW)).isTrue();
            throttle.succeeded("one");
        }
    }
}
