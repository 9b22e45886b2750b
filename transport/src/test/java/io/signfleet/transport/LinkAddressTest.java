package io.signfleet.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinkAddressTest {
    @ParameterizedTest
    @CsvSource({
        "tcp://127.0.0.1:5005, tcp://127.0.0.1:5005",
        "' TCP://Gate-3.Example:5005 ', tcp://gate-3.example:5005",
        "tcp://[::1]:5005, tcp://[::1]:5005",
        "tcp://bus:4001?baud=9600, tcp://bus:4001?baud=9600",
        "UDP://127.0.0.1:5007, udp://127.0.0.1:5007",
        "serial:///dev/ttyUSB0?baud=57600, serial:/dev/ttyUSB0?baud=57600",
        "serial:/dev/serial/by-path/pci-0:1, serial:/dev/serial/by-path/pci-0:1",
        "serial:/dev/ttyUSB0@depot-2?baud=9600, serial:/dev/ttyUSB0@depot-2?baud=9600",
        "serial:COM3@depot, serial:COM3@depot",
        "dial-in:BX-NET 00001, dial-in:BX-NET 00001"
    })
    void hasOneSpelling(String typed, String spelling) {
        assertThat(LinkAddress.parse(typed)).hasToString(spelling);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "gate:5005",
                "tcp://gate",
                "tcp://:5005",
                "tcp://a b:1",
                "tcp://gate:1/x",
                "tcp://me@gate:1",
                "http://gate:80",
                "tcp://999.1.1.1:5005",
                "serial:",
                "serial:ttyUSB0",
                "serial:/dev/ttyUSB0@",
                "serial:/dev/ttyUSB0@a@b",
                "serial:/dev/ttyS0?speed=9600",
                "udp://gate:1?baud=9600",
                "dial-in:",
                "dial-in:é"
            })
    void saysWhatALinkLooksLike(String typed) {
        assertThatThrownBy(() -> LinkAddress.parse(typed)).hasMessageContaining("write tcp://host:port");
    }

    @Test
    void refusesAPortOrABaudRateOutOfRange() {
        assertThatThrownBy(() -> LinkAddress.parse("serial:/dev/ttyS0?baud=fast"))
                .hasMessageContaining("from 1200 to 921600");
        assertThatThrownBy(() -> LinkAddress.parse("tcp://gate:65536")).hasMessageContaining("from 1 to 65535");
    }
}
