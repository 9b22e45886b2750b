package io.signfleet.service.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrokerTest {
    @Test
    void anAddressHasItsLoginAndNeverPrintsIt() {
        Broker broker = Broker.parse("mqtts://sensor:p%25@ss@broker_1", "parking/+/free, signfleet/#", 60);

        assertThat(broker)
                .isEqualTo(new Broker(
                        "broker_1",
                        8883,
                        true,
                        Optional.of("sensor"),
                        Optional.of("p%@ss"),
                        List.of("parking/+/free", "signfleet/#"),
                        60))
                .hasToString("mqtts://broker_1:8883");
    }

    @ParameterizedTest
    @CsvSource({
        "tcp://host, #, _URL",
        "mqtt://host:70000, #, _URL",
        "mqtt://host, a/#/b, _TOPICS",
        "mqtt://host, a+, _TOPICS"
    })
    void aWrongSettingIsNamed(String url, String topics, String setting) {
        assertThatThrownBy(() -> Broker.parse(url, topics, 60)).hasMessageStartingWith("SIGNFLEET_MQTT" + setting);
    }
}
