package io.signfleet.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatienceTest {
    @ParameterizedTest(name = "{0} bytes at {1} baud, {2}")
    @CsvSource({
        "30, 0, OPERATOR, 2000, 2000",
        "30, 0, POLL, 2000, 2000",
        "1000000, 0, OPERATOR, 12000, 12000",
        "960, 9600, OPERATOR, 3000, 5133",
        "960, 57600, OPERATOR, 2166, 2521",
        "30, 9600, POLL, 431, 2564"
    })
    void followsBaudRateAndFrameSize(int bytes, int baud, Priority priority, long first, long longest) {
        assertThat(Patience.of(Duration.ofSeconds(2), bytes, baud, priority))
                .isEqualTo(new Patience(Duration.ofMillis(first), Duration.ofMillis(longest)));
    }
}
