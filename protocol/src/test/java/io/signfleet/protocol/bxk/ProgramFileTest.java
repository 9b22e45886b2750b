package io.signfleet.protocol.bxk;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.protocol.wire.Bytes;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProgramFileTest {
    /** The manual's program with two areas. */
    private static final String TWO_AREAS =
            "00 50 30 30 30 65 00 00 00 FF 00 00 01 FF FF FF FF FF FF FF FF 01 00 00 02 "
                    + "27 00 00 00 00 00 80 00 00 80 80 10 00 FF 00 00 00 00 00 00 00 02 02 03 00 0A 0A 08 00 00 00 "
                    + "BB B6 D3 AD B9 E2 C1 D9 "
                    + "23 00 00 00 00 00 80 10 00 80 80 10 00 FF 00 00 00 00 00 00 00 02 02 03 00 0A 0A 04 00 00 00 "
                    + "31 32 33 34 8A EC";

    @Test
    void isByteExact() {
        ProgramFile program = ProgramFile.always(List.of(row(0, "欢迎光临"), row(16, "1234")));
        var file = new CardFile(CardFile.PROGRAM, FileName.program(0), ProgramFile.LAYOUT.encode(program));

        assertThat(file.encode()).hasToString(TWO_AREAS);
        assertThat(ProgramFile.LAYOUT.decode(
                        CardFile.decode(Bytes.fromHex(TWO_AREAS)).body()))
                .isEqualTo(program);
    }

    @Test
    void aDamagedFileIsRefused() {
        assertThatThrownBy(() -> CardFile.decode(Bytes.fromHex(TWO_AREAS.replace("33 34", "33 35"))))
                .hasMessageStartingWith("crc: says EC8A");
        assertThatThrownBy(() -> CardFile.decode(Bytes.fromHex(TWO_AREAS + " 00")))
                .hasMessageStartingWith("length:");
    }

    @Test
    void textHasTheManualsEscapes() {
        Bytes text = new AreaText()
                .font(AreaText.CHINESE_16)
                .ink(AreaText.Ink.YELLOW)
                .plain("a")
                .newLine()
                .toBytes();

        assertThat(text.toArray()).asString(US_ASCII).isEqualTo("\\FO000\\C3a\\n");
    }

    @Test
    void noAcceptedCharacterCanStartAnEscape() {
        int[] accepted = IntStream.range(0, 0x10000)
                .filter(c -> AreaText.isLatin(c) || AreaText.isChinese(c))
                .toArray();

        assertThat(accepted).as("ASCII less the backslash, and GB2312").hasSize(94 + 7445);
        assertThat(new AreaText()
                        .plain(new String(accepted, 0, accepted.length))
                        .toBytes()
                        .toArray())
                .doesNotContain(0x5C);
        assertThatThrownBy(() -> new AreaText().plain("\\C2")).hasMessageContaining("U+005C");
        assertThatThrownBy(() -> new AreaText().plain("乗")).as("81 5C in GBK").hasMessageContaining("U+4E57");
    }

    private static Area row(int y, String text) {
        return new Area(
                new Area.Place(new Area.Span(0, true), y, new Area.Span(128, true), 16),
                Area.NOT_DYNAMIC,
                0,
                Area.RunMode.LOOP,
                0,
                new Speech.Silent(),
                Area.Typesetting.DEFAULT,
                new Area.Alignment(Area.Anchor.START, Area.Anchor.START),
                false,
                true,
                Area.Effect.MOVE_LEFT,
                10,
                10,
                new AreaText().plain(text).toBytes());
    }
}
