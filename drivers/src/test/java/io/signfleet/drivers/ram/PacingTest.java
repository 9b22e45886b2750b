package io.signfleet.drivers.ram;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.transport.LinkAddress;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PacingTest {
    private static final Duration CYCLE = Duration.ofSeconds(5);

    @ParameterizedTest
    @CsvSource({
        "tcp://127.0.0.1:5005, 12000, 60, 5",
        "tcp://127.0.0.1:5005?baud=57600, 1000, 300, 5",
        "tcp://127.0.0.1:5005?baud=9600, 9600, 500, 40"
    })
    void aSlowLineIsWrittenToMoreSeldom(String link, int bytes, int resendSeconds, int turnSeconds) {
        var pacing = new Pacing(LinkAddress.parse(link));

        assertThat(pacing.untilResend(bytes, CYCLE)).hasSeconds(resendSeconds);
        assertThat(pacing.turn(bytes, CYCLE)).hasSeconds(turnSeconds);
    }

    @ParameterizedTest
    @CsvSource({
        "tcp://127.0.0.1:5005, 12000, true, 10",
        "tcp://127.0.0.1:5005, 12000, false, 47",
        "tcp://127.0.0.1:5005?baud=57600, 1000, true, 30",
        "tcp://127.0.0.1:5005?baud=9600, 9600, true, 100"
    })
    void anEmergencyIsResentSooner(String link, int bytes, boolean still, int seconds) {
        var sent = new Sent(bytes, Duration.ofSeconds(47), still);

        assertThat(new Pacing(LinkAddress.parse(link)).untilEmergencyResend(sent))
                .hasSeconds(seconds);
    }

    @Test
    void aResendWaitsForTheEndOfALongText() {
        var pacing = new Pacing(LinkAddress.parse("tcp://127.0.0.1:5005"));

        assertThat(pacing.untilResend(1000, Duration.ofSeconds(47))).hasSeconds(94);
    }
}
