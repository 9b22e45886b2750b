package io.signfleet.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackoffTest {
    private final Backoff backoff = new Backoff(Duration.ofMillis(100), Duration.ofSeconds(2));

    @ParameterizedTest
    @CsvSource({"1, 100", "2, 200", "5, 1600", "6, 2000", "1000, 2000"})
    void doublesUpToItsLimitWithJitter(int failures, long full) {
        Set<Long> waits = Stream.generate(() -> backoff.after(failures).toMillis())
                .limit(200)
                .collect(Collectors.toSet());

        assertThat(waits).hasSizeGreaterThan(10).allMatch(wait -> wait >= full / 2 && wait <= full);
    }
}
