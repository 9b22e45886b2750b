package io.signfleet.service.value;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MqttMessageTest {
    private static final Instant NOW = Instant.parse("2027-01-01T00:00:00Z");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            signfleet/values/bays           | ` 42 `                              | bays            |   | 42    | 300
            signfleet/screens/7/values/bays | {"value": 1.50, "ttlSeconds": 9}    | bays            | 7 | 1.50  | 9
            parking/north/free              | {{x}}                               | parking.north.free | | {{x}} | 300
            /line/3                         | {"value": "满", "unit": "pieces"}   | line.3          |   | 满    | 300
            """)
    void aTopicNamesTheValueAndThePayloadIsItsText(
            String topic, String payload, String name, Long screen, String text, int ttl) {
        assertThat(MqttMessage.read(topic, payload.getBytes(UTF_8), 300, NOW))
                .isEqualTo(new Update(name, screen, text, null, NOW.plusSeconds(ttl), NOW));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a b | 1                                | name: must be 1 to 64
            a   | {"free": 1}                      | value: is missing
            a   | {"value": {}}                    | value: starts like JSON
            a   | {"value": 1, "ttlSeconds": -1}   | ttlSeconds: must be from 0
            """)
    void whatIsNoValueSaysWhy(String topic, String payload, String problem) {
        assertThatThrownBy(() -> MqttMessage.read(topic, payload.getBytes(UTF_8), 300, NOW))
                .hasMessageStartingWith(problem);
    }
}
