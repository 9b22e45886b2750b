package io.signfleet.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The decision alone: nothing here can open a socket or ask a name server. */
class DestinationsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "169.254.0.0",
                "169.254.169.254",
                "169.254.255.255",
                "100.100.100.200",
                "168.63.129.16",
                "192.0.0.192",
                "fe80::1",
                "[FE80::1%1]",
                "[febf:ffff::1]",
                "[fd00:ec2::254]",
                "[fd00:ec2::23]",
                "[fd20:ce::254]",
                "[fd00:c1::a9fe:a9fe]",
                "[fd00:42::42]",
                "[fd00:a9fe:a9fe::1]",
                "[::ffff:169.254.169.254]",
                "[0:0:0:0:0:ffff:a9fe:a9fe]",
                "[::ffff:6464:64c8]",
                "[::169.254.169.254]",
                "[::a9fe:a9fe]",
                "[::ffff:0:a9fe:a9fe]",
                "[64:ff9b::a9fe:a9fe]",
                "[64:ff9b:1::a9fe:a9fe]",
                "[64:ff9b:1:0:a9:fea9:fe00:0]",
                "[64:ff9b:1:a9:fe:a9fe::]",
                "[64:ff9b:1:a9fe:a9:fe00::]",
                "[2002:a9fe:a9fe::1]",
                "[2001:0:c000:207::5601:5601]",
                "metadata",
                "Metadata.Google.Internal.",
                "metadata.tencentyun.com",
                "instance-data",
                "instance-data.eu-west-1.compute.internal"
            })
    void refusesLinkLocalAndMetadata(String host) {
        assertThatThrownBy(() -> Destinations.check(host)).hasMessage("link-local and metadata addresses are refused");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2852039166",
                "0xA9FEA9FE",
                "0xa9.0xfe.0xa9.0xfe",
                "0251.0376.0251.0376",
                "169.254.43518",
                "169.254.169.254.",
                "192.0.2.010",
                "[::ffff:0251.0376.0251.0376]"
            })
    void refusesSpellingsThatResolversDisagreeOn(String host) {
        assertThatThrownBy(() -> Destinations.check(host)).hasMessageContaining("written in the usual way");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "127.0.0.1",
                "10.0.0.7",
                "169.253.255.255",
                "169.255.0.0",
                "100.100.100.201",
                "255.255.255.255",
                "[::1]",
                "[fd00::7]",
                "[fec0::1]",
                "[2001:db8::a9fe:a9fe]",
                "[::ffff:192.0.2.7]",
                "[64:ff9b::c000:207]",
                "gate3",
                "3.gate.example",
                "metadata.example"
            })
    void allowsAllElse(String host) {
        assertThat(Destinations.check(host)).isEqualTo(host);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tcp://169.254.169.254:80", "tcp://metadata:80?baud=9600", "udp://[fe80::1]:5007"})
    void aLinkIsCheckedAsItIsWritten(String link) {
        assertThatThrownBy(LinkAddress.parse(link)::checked).hasMessageContaining("are refused");
    }
}
