package io.signfleet.protocol.bx6;

import static io.signfleet.protocol.bx6.Bodies.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.protocol.wire.Bytes;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PixelFormatTest {
    private static final int[] COLORS = {0xFF0000, 0x00FF00, 0x0000FF, 0x123456};

    @Test
    void fullColorGoesPixelByPixel() {
        assertThat(PixelFormat.RGB888.encode(5, 2, 2, COLORS)).hasToString("FF 00 00 00 FF 00 00 00 FF 12 34 56");
        assertThat(PixelFormat.RGB565.encode(5, 2, 2, COLORS)).hasToString("F8 00 07 E0 00 1F 11 AA");
    }

    @ParameterizedTest
    @CsvSource({"0, 1, FF FF FF 7F", "35, 1, FF FF FF EF", "31, 2, FE FF FF FF FF FF FF 7F", "64, 32, 00 00 00 00"})
    void aPlaneLinesUpWithTheScreenAndIsPaddedWithOnes(int x, int width, String hex) {
        int[] lit = IntStream.generate(() -> 0xFF0000).limit(width).toArray();

        assertThat(PixelFormat.MONO.encode(x, width, 1, lit)).hasToString(hex);
        assertThat(PixelFormat.MONO.decode(x, width, 1, Bytes.fromHex(hex))).isEqualTo(lit);
    }

    @Test
    void theWholeRedPlaneComesBeforeTheGreen() {
        assertThat(PixelFormat.RED_GREEN.encode(0, 1, 2, new int[] {0xFF0000, 0x00FF00}))
                .isEqualTo(Bytes.fromHex("FFFFFF7F FFFFFFFF  FFFFFFFF FFFFFF7F"));
    }

    @Test
    void aColorLightsFromHalfOn() {
        int[] rgb = {0x7F7F7F, 0x800000, 0x008000, 0x000080};

        assertThat(PixelFormat.MONO.encode(0, 4, 1, rgb)).hasToString("FF FF FF 8F");
        assertThat(PixelFormat.RED_GREEN.encode(0, 4, 1, rgb)).hasToString("FF FF FF BF FF FF FF DF");
    }

    @Test
    void pixelsThatDoNotFillTheAreaAreRefused() {
        assertRefused("pixels", () -> PixelFormat.RGB888.encode(0, 3, 1, COLORS));
        assertRefused("pixels", () -> PixelFormat.MONO.decode(0, 65535, 65535, Bytes.EMPTY));
        assertRefused("x", () -> PixelFormat.MONO.encode(-1, 4, 1, COLORS));
    }
}
