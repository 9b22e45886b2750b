package io.signfleet.service.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.drivers.CardException;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutcomeTest {
    @ParameterizedTest
    @CsvSource({
        "TEMPORARY, 1, 1",
        "TEMPORARY, 9, 256",
        "SILENT, 1, 1",
        "SILENT, 4, 1",
        "SILENT, 9, 4",
        "SILENT, 50, 900"
    })
    void theWaitGrowsMoreSlowlyOnABadLine(CardException.Kind failure, int attempts, int mostSeconds) {
        Duration most = Duration.ofSeconds(mostSeconds);

        assertThat(Outcome.waitAfter(failure, attempts)).isBetween(most.dividedBy(2), most);
    }
}
