package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.bxk.Sample.ascii;
import static io.signfleet.protocol.bxk.Sample.zeros;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.protocol.bxk.DisplayCommands.PowerTimer;
import io.signfleet.protocol.bxk.DisplayCommands.SetPowerTimers;
import io.signfleet.protocol.bxk.FontCommands.FontDetail;
import io.signfleet.protocol.bxk.FontCommands.FontDetails;
import io.signfleet.protocol.bxk.FontCommands.FontSize;
import io.signfleet.protocol.bxk.FontCommands.Fonts;
import io.signfleet.protocol.bxk.NetworkCommands.Heartbeat;
import io.signfleet.protocol.bxk.NetworkCommands.SetMac;
import io.signfleet.protocol.bxk.OutputCommands.Speak;
import io.signfleet.protocol.bxk.SetupCommands.Customer;
import io.signfleet.protocol.bxk.SetupCommands.SetAddress;
import io.signfleet.protocol.bxk.SetupCommands.WriteCustomer;
import io.signfleet.protocol.bxk.SpecialAreaCommands.SetSpecialArea;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Choice;
import io.signfleet.protocol.wire.WireException;
import java.time.Duration;
import java.time.LocalTime;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandTableTest {
    static List<Sample<?>> samples() {
        return Samples.all();
    }

    @Test
    void hasExactlyTheManualsCommands() {
        String requests = "A100 A101 A102 A105 A106 A107 A108 A109 A10A A10B "
                + "A200 A201 A203 A204 A205 A206 A207 A208 A209 A20A A20B A20C A20D A20E A20F A210 A211 A212 "
                + "A300 A301 A302 A304 A306 A308 A310 A401 A402 A403 A404 A405 A406 A407 A409";

        assertThat(codes(Commands.TABLE.requests())).isEqualTo(requests);
        assertThat(Commands.TABLE.requests().types())
                .as("with the heartbeat, 44")
                .hasSize(43);
        assertThat(codes(Commands.TABLE.replies()))
                .isEqualTo("A000 A001 A102 A106 A18A A18B A204 A207 A209 A20A A20B A211 A408");
    }

    @Test
    void everyRequestAndReplyHasASample() {
        assertThat(samples().stream().<Class<?>>map(Sample::type))
                .containsAll(Commands.TABLE.requests().types().values())
                .containsAll(Commands.TABLE.replies().types().values());
    }

    @ParameterizedTest
    @MethodSource("samples")
    void followsTheManual(Sample<?> sample) {
        sample.assertExact();
    }

    @Property(seed = "1", tries = 100)
    void everyValueIsRefusedOrRoundTrips(@ForAll long seed) {
        var random = new Random(seed);
        samples().forEach(sample -> sample.assertVariantsRoundTrip(random));
    }

    @Property(seed = "2", tries = 500)
    void damagedBodiesGiveOnlyWireExceptions(@ForAll long seed) {
        var random = new Random(seed);
        samples().forEach(sample -> sample.assertDamageGivesOnlyWireExceptions(random));
    }

    @Property(seed = "3", tries = 200)
    void garbageAfterAKnownCodeGivesOnlyWireExceptions(@ForAll byte[] garbage) {
        for (Sample<?> sample : samples()) {
            Bytes body = Bytes.fromHex(sample.bytes().slice(0, 3) + " " + Bytes.of(garbage));
            Sample.assertOnlyWireException(() -> sample.codec().decode(body));
        }
    }

    @Test
    void repliesAreAlsoReadWithoutReservedBytesAsTheManualPrintsThem() {
        var oldFont = new FontDetail(AreaText.LATIN_16, 8, 16, Optional.empty(), FontFile.Encoding.LATIN);

        assertThat(reply("A2 09 00 01 00 08 10")).isEqualTo(new Fonts(List.of(new FontSize(false, 8, 16))));
        assertThat(reply("A2 09 00 00")).isEqualTo(new Fonts(List.of()));
        assertThat(reply("A2 0B 00" + ascii("XRY", 16))).isEqualTo(new Customer("XRY"));
        assertThat(reply("A2 11 00 01 1E 45 30 30 30 08 10" + zeros(24))).isEqualTo(new FontDetails(List.of(oldFont)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"00", "01", "02"})
    void aHeartbeatsThirdByteIsNoError(String third) {
        assertThat(reply("A4 08" + third + Samples.HEARTBEAT_FIELDS)).isEqualTo(Samples.HEARTBEAT);
    }

    @Test
    void aHeartbeatMayEndWithABarcode() {
        var heartbeat = (Heartbeat) reply("A4 08 01" + Samples.HEARTBEAT_FIELDS + ascii("B0123456789ABCDE", 16));

        assertThat(heartbeat.barcode()).contains("B0123456789ABCDE");
        assertThat(reply("A4 08 01" + Samples.HEARTBEAT_FIELDS + zeros(4))).isEqualTo(Samples.HEARTBEAT);
    }

    @Test
    void fieldsOutOfRangeAreRefusedByName() {
        var timer = new PowerTimer(LocalTime.of(7, 0), LocalTime.of(8, 0));
        var hasty = new Utterance(SpeechText.Encoding.GBK, 0, Duration.ofMillis(15), List.of());

        assertRefused(new SetAddress(0x8000), "address");
        assertRefused(new SetMac("00:FF"), "mac");
        assertRefused(new WriteCustomer(true, "x".repeat(17)), "label");
        assertRefused(new SetPowerTimers(Collections.nCopies(4, timer)), "timers");
        assertRefused(
                new SetPowerTimers(List.of(new PowerTimer(LocalTime.of(7, 0, 1), LocalTime.NOON))), "timers[0].on");
        assertRefused(SetSpecialArea.forBitmap(4, 0, 64, 16, Area.RunMode.LOOP, 0), "x");
        assertRefused(new Speak(false, 0, 5, 5, hasty), "utterance.pause");
        assertThatThrownBy(() -> new PowerTimer(LocalTime.of(22, 0), LocalTime.of(2, 0)))
                .hasMessageStartingWith("off:");
    }

    private static void assertRefused(Request<?> request, String field) {
        assertThatThrownBy(() -> Frame.to(1, Frame.ANY_DEVICE, request))
                .isInstanceOf(WireException.class)
                .hasMessageStartingWith(field + ":");
    }

    private static String codes(Choice<?> table) {
        return table.types().keySet().stream().map("%04X"::formatted).collect(Collectors.joining(" "));
    }

    private static Reply reply(String hex) {
        return Commands.REPLY.decode(Bytes.fromHex(hex));
    }
}
