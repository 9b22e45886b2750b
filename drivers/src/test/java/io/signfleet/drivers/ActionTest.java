package io.signfleet.drivers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ActionTest {
    @ParameterizedTest
    @CsvSource({
        "192.0.2.300, 255.255.255.0, 192.0.2.1, 5005, address",
        "0.0.0.0, 255.255.255.0, 0.0.0.0, 5005, address",
        "127.0.0.1, 255.0.0.0, 0.0.0.0, 5005, address",
        "169.254.0.7, 255.255.0.0, 0.0.0.0, 5005, address",
        "100.100.100.200, 255.255.255.0, 0.0.0.0, 5005, address",
        "224.0.0.7, 255.255.255.0, 0.0.0.0, 5005, address",
        "192.0.2.0, 255.255.255.0, 192.0.2.1, 5005, address",
        "192.0.2.255, 255.255.255.0, 192.0.2.1, 5005, address",
        "192.0.2.7, 255.0.255.0, 192.0.2.1, 5005, mask",
        "192.0.2.7, 0.0.0.0, 192.0.2.1, 5005, mask",
        "192.0.2.7, 255.255.255.255, 192.0.2.1, 5005, mask",
        "192.0.2.7, 255.255.255.0, 198.51.100.1, 5005, gateway",
        "192.0.2.7, 255.255.255.0, 192.0.2.1, 0, port"
    })
    void networkSettingsThatWouldStrandACardAreRefused(
            String address, String mask, String gateway, int port, String field) {
        assertThatThrownBy(() -> new Action.Network(address, mask, gateway, port, Optional.empty()))
                .hasMessageStartingWith(field + ": ");
    }

    @Test
    void aNetworkNeedsNoGateway() {
        assertThat(new Action.Network("192.0.2.6", "255.255.255.248", "0.0.0.0", 5005, Optional.empty()).danger())
                .isPresent();
    }
}
