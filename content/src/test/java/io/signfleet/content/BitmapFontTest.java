package io.signfleet.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BitmapFontTest {
    /** The expected rows are those of Unifont's own hex file. */
    @ParameterizedTest
    @CsvSource({
        "A, 0000000018242442427E424242420000",
        "中, 01000100010001003FF8210821082108210821083FF821080100010001000100"
    })
    void drawsUnifontsOwnBitmaps(String character, String rows) {
        int width = rows.length() / 4;
        var panel = new Panel(width, 16, Colors.MONO);
        var pixels = new Pixels(panel);

        BitmapFont.draw(character.charAt(0), 0, 0, width, Color.RED, panel.box(), pixels);

        String bits = pixels.toString().replace("\n", "").replace('.', '0').replace('R', '1');
        assertThat(new BigInteger(bits, 2)).isEqualTo(new BigInteger(rows, 16));
    }

    @Test
    void coversAsciiAndAllBasicChinese() {
        assertThat(IntStream.rangeClosed(' ', '~').map(BitmapFont::widthOf).distinct())
                .containsExactly(8);
        assertThat(IntStream.rangeClosed(0x4E00, 0x9FA5)
                        .map(BitmapFont::widthOf)
                        .distinct())
                .containsExactly(16);
        assertThat(BitmapFont.has(0x1F600)).isFalse();
    }
}
