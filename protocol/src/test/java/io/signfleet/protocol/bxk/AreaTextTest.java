package io.signfleet.protocol.bxk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.protocol.bxk.TextPart.ClockField;
import io.signfleet.protocol.bxk.TextPart.ClockValue;
import io.signfleet.protocol.bxk.TextPart.Color;
import io.signfleet.protocol.bxk.TextPart.Font;
import io.signfleet.protocol.bxk.TextPart.NewLine;
import io.signfleet.protocol.bxk.TextPart.Picture;
import io.signfleet.protocol.bxk.TextPart.Plain;
import io.signfleet.protocol.bxk.TextPart.Sensor;
import io.signfleet.protocol.bxk.TextPart.Temperature;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.WireException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AreaTextTest {
    private static final FileName RUSSIAN = new FileName("K300");

    static List<Arguments> texts() {
        var red = new Color(AreaText.Ink.RED);
        return List.of(
                Arguments.of(
                        "\\FO001\\C1上海仰邦\\T000star|ABCD",
                        List.of(
                                new Font(new FileName("O001")),
                                red,
                                new Plain("上海仰邦"),
                                new Picture(new FileName("T000"), "star"),
                                new Plain("ABCD"))),
                Arguments.of(
                        "\\DY\\DL\\DD\\DW\\DH\\DM\\DS",
                        Stream.of(ClockField.values()).map(ClockValue::new).toList()),
                Arguments.of(
                        "\\WC01\\n\\WF10",
                        List.of(
                                new Temperature(false, Sensor.DS18B20, true),
                                new NewLine(),
                                new Temperature(true, Sensor.SHT11, false))));
    }

    @ParameterizedTest
    @MethodSource("texts")
    void isSpelledAsInTheManual(String spelled, List<TextPart> parts) {
        assertThat(new AreaText().addAll(parts).toBytes()).isEqualTo(gbk(spelled));
        assertThat(AreaText.parse(gbk(spelled))).isEqualTo(parts);
    }

    @Test
    void aForeignFontTakesUtf16UntilTheNextFont() {
        List<TextPart> parts = List.of(
                new Font(RUSSIAN),
                new Plain("Да"),
                new NewLine(),
                new Plain("1"),
                new Font(AreaText.LATIN_16),
                new Plain("1"));
        Bytes bytes = Bytes.fromHex("5C 46 4B 33 30 30 04 14 04 30 5C 6E 00 31 5C 46 45 30 30 30 31");

        assertThat(new AreaText().addAll(parts).toBytes()).isEqualTo(bytes);
        assertThat(AreaText.parse(bytes)).isEqualTo(parts);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\", "한", "山", "😀", "\n"})
    void utf16ThatCouldStartACommandIsRefused(String text) {
        assertThatThrownBy(() -> new AreaText().font(RUSSIAN).plain(text)).hasMessageStartingWith("text: U+");
    }

    @Test
    void gbkBeyondGb2312MustBeAllowedAndNeverEndsInABackslash() {
        assertThatThrownBy(() -> new AreaText().plain("丂")).isInstanceOf(WireException.class);
        assertThat(new AreaText().allowGbk().plain("丂").toBytes()).hasToString("81 40");
        assertThatThrownBy(() -> new AreaText().allowGbk().plain("乗")).isInstanceOf(WireException.class);
        assertThat(AreaText.parse(Bytes.fromHex("81 5C 6E"))).containsExactly(new Plain("乗n"));
    }

    @Test
    void typedTextStaysText() {
        assertThat(AreaText.parse(new AreaText().typed("\\C2a\r\nb").toBytes()))
                .containsExactly(new Plain("＼C2a"), new NewLine(), new Plain("b"));
        assertThatThrownBy(() -> new AreaText().picture(new FileName("T000"), "a|\\C2"))
                .hasMessageStartingWith("name:");
    }

    @Test
    void theOlderManualsColourByNumberIsRead() {
        assertThat(AreaText.parse(Bytes.fromHex("5C 43 01"))).containsExactly(new Color(AreaText.Ink.RED));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\", "\\X", "\\C8", "\\FO0", "\\T000star", "\\DX", "\\FK000a"})
    void aBrokenCommandIsRefused(String spelled) {
        assertThatThrownBy(() -> AreaText.parse(gbk(spelled))).isInstanceOf(WireException.class);
    }

    @Test
    void speechMarksComeOnlyFromMarks() {
        List<SpeechPart> marks = Stream.of(SpeechPart.Reading.values())
                .<SpeechPart>map(SpeechPart.Mark::new)
                .toList();
        Bytes spelled = gbk("[n0][n1][n2][g0][g1][g2][h0][h1][h2]");

        assertThat(new AreaText().spoken(marks).toBytes()).isEqualTo(spelled);
        assertThat(SpeechText.decode(SpeechText.Encoding.GBK, spelled)).isEqualTo(marks);
        assertThat(SpeechText.encode(SpeechText.Encoding.GBK, List.of(new SpeechPart.Words("[n1]\\"))))
                .isEqualTo(gbk("(n1)＼"));
    }

    @ParameterizedTest
    @CsvSource({"GB2312, C4 E3", "GBK, C4 E3", "BIG5, A7 41", "UNICODE, 60 4F"})
    void speechHasFourEncodings(SpeechText.Encoding encoding, String hex) {
        assertThat(SpeechText.encode(encoding, List.of(new SpeechPart.Words("你"))))
                .hasToString(hex);
    }

    @Property(seed = "1")
    void damagedTextGivesOnlyWireExceptions(@ForAll long seed) {
        Bytes text = new Mutations(new Random(seed)).damaged(gbk("\\FO001\\C1上海\\T000star|\\DY\\WC01\\n\\FK000ab"));

        Sample.assertOnlyWireException(() -> AreaText.parse(text));
    }

    @Property(seed = "2")
    void anyTypedTextIsRefusedOrHoldsNoCommand(@ForAll char first, @ForAll char second, @ForAll boolean foreign) {
        FileName font = foreign ? RUSSIAN : AreaText.CHINESE_16;
        Bytes text;
        try {
            text = new AreaText()
                    .allowGbk()
                    .font(font)
                    .typed(first + "\\" + second)
                    .toBytes();
        } catch (WireException refused) {
            return;
        }
        assertThat(AreaText.parse(text).stream().skip(1))
                .allMatch(part -> part instanceof Plain || part instanceof NewLine);
    }

    private static Bytes gbk(String text) {
        return Bytes.of(text.getBytes(AreaText.GBK));
    }
}
