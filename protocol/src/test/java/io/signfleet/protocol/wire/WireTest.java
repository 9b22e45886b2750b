package io.signfleet.protocol.wire;

import static io.signfleet.protocol.wire.Wire.REST;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U8;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class WireTest {
    static Stream<Arguments> words() {
        return Stream.of(
                Arguments.of(Wire.U32_FULL, 0xFFFF_FFFEL, "FE FF FF FF"),
                Arguments.of(Wire.S16, -2, "FE FF"),
                Arguments.of(Wire.U16_BIG_ENDIAN, 0x0102, "01 02"),
                Arguments.of(Wire.U32_BIG_ENDIAN, 0x0102_0384, "01 02 03 84"),
                Arguments.of(Wire.text(Charset.forName("GBK"), Wire.sized(U8, REST)), "啊a", "03 B0 A1 61"),
                Arguments.of(Wire.repeated(U16), List.of(1, 2), "01 00 02 00"),
                Arguments.of(Wire.table(3, 200), List.of(0, 200, 7), "00 C8 07"),
                Arguments.of(Addresses.IPV4, "192.0.2.7", "C0 00 02 07"),
                Arguments.of(Addresses.MAC, "00:FF:FE:83:A8:56", "00 FF FE 83 A8 56"));
    }

    static Stream<Arguments> misfits() {
        return Stream.of(
                Arguments.of(Wire.U32_FULL, -1L),
                Arguments.of(Wire.S16, 0x8000),
                Arguments.of(Wire.bytes(2), Bytes.EMPTY),
                Arguments.of(Wire.table(2, 15), List.of(1)),
                Arguments.of(Wire.table(2, 15), List.of(1, 16)),
                Arguments.of(Wire.text(US_ASCII, REST), "é"),
                Arguments.of(Addresses.IPV4, "192.0.2.256"),
                Arguments.of(Addresses.MAC, "00:FF"));
    }

    @ParameterizedTest
    @MethodSource("words")
    <T> void goesBothWays(Codec<T> codec, T value, String hex) {
        assertThat(codec.encode(value)).hasToString(hex);
        assertThat(codec.decode(Bytes.fromHex(hex))).isEqualTo(value);
    }

    @ParameterizedTest
    @MethodSource("misfits")
    <T> void refusesWhatDoesNotFit(Codec<T> codec, T value) {
        assertThatThrownBy(() -> codec.encode(value)).isInstanceOf(WireException.class);
    }

    @Test
    void aTableNamesTheNumberThatIsOutOfRange() {
        assertThatThrownBy(() -> Wire.table(3, 15).decode(Bytes.fromHex("00 10 00")))
                .hasMessageContainingAll("[1]", "16 is outside 0 to 15");
    }

    @Test
    void checksumsGiveTheirStandardCheckValues() {
        Bytes digits = Bytes.of("123456789".getBytes(US_ASCII));

        assertThat(Checksums.crc16Arc(digits)).isEqualTo(0xBB3D);
        assertThat(Checksums.crc16X25(digits)).isEqualTo(0x906E);
        assertThat(Checksums.crc32(digits)).isEqualTo(0xCBF4_3926L);
    }
}
