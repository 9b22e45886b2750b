package io.signfleet.service.access;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrontTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            192.0.2.1 | 198.51.100.1                         | 192.0.2.1
            10.0.0.1  | ''                                   | 10.0.0.1
            10.0.0.1  | 198.51.100.1                         | 198.51.100.1
            10.0.0.1  | 203.0.113.9, 198.51.100.1, 10.0.0.2  | 198.51.100.1
            10.0.0.1  | 198.51.100.1:51234                   | 198.51.100.1
            10.0.0.1  | 198.51.100.1, example.org            | 10.0.0.1
            10.0.0.1  | [2001:db8:0:7::1]:443                | 20010db800000007
            10.0.0.1  | 2001:db8:0:7:ffff::2                 | 20010db800000007
            """)
    void theClientIsTheLastWhomATrustedProxyNames(String peer, String forwardedFor, String client) {
        assertThat(Front.clientOf(
                        peer, forwardedFor, address -> address.getHostAddress().startsWith("10.")))
                .isEqualTo(client);
    }
}
