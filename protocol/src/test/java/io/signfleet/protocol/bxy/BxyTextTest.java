package io.signfleet.protocol.bxy;

import static io.signfleet.protocol.wire.Wire.REST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.protocol.bxk.AreaText;
import io.signfleet.protocol.bxk.Sample;
import io.signfleet.protocol.bxy.BxyTextPart.AreaId;
import io.signfleet.protocol.bxy.BxyTextPart.Background;
import io.signfleet.protocol.bxy.BxyTextPart.Color;
import io.signfleet.protocol.bxy.BxyTextPart.Font;
import io.signfleet.protocol.bxy.BxyTextPart.FontName;
import io.signfleet.protocol.bxy.BxyTextPart.NewLine;
import io.signfleet.protocol.bxy.BxyTextPart.Picture;
import io.signfleet.protocol.bxy.BxyTextPart.Plain;
import io.signfleet.protocol.bxy.BxyTextPart.Transparency;
import io.signfleet.protocol.bxy.BxyTextPart.Typeface;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Codec;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BxyTextTest {
    private static final Codec<List<BxyTextPart>> TEXT = REST.as(BxyText::parse, BxyText::encode);

    static List<Sample<?>> samples() {
        return List.of(
                sample(
                        "\\F1001\\C1上海仰邦\\Tstar|ABCD",
                        new Font(Typeface.KAI, 24),
                        new Color(AreaText.Ink.RED),
                        new Plain("上海仰邦"),
                        new Picture("star"),
                        new Plain("ABCD")),
                sample(
                        "\\F8020\\Z{SimSun}\\B0\\n\\B7\\A03\\P050",
                        new Font(Typeface.TAHOMA, 20),
                        new FontName("SimSun"),
                        new Background(Optional.empty()),
                        new NewLine(),
                        new Background(Optional.of(AreaText.Ink.WHITE)),
                        new AreaId(3),
                        new Transparency(50)));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void isSpelledAsInTheManual(Sample<?> sample) {
        sample.assertExact();
    }

    @Test
    void usersTextStaysText() {
        assertThat(BxyText.typed("\\B1\nb")).containsExactly(new Plain("＼B1"), new NewLine(), new Plain("b"));
        assertThatThrownBy(() -> BxyText.encode(List.of(new Plain("\\B1")))).hasMessageContaining("U+005C");
        assertThatThrownBy(() -> BxyText.encode(List.of(new FontName("a}b")))).hasMessageStartingWith("name:");
        assertThatThrownBy(() -> BxyText.encode(List.of(new Picture("亅"))))
                .as("81 7C in GBK")
                .hasMessageStartingWith("name:");
        assertThatThrownBy(() -> BxyText.encode(List.of(new Font(Typeface.SONG, 7))))
                .hasMessageStartingWith("pixels:");
    }

    @Property(seed = "1")
    void textRoundTripsAndDamageGivesOnlyWireExceptions(@ForAll long seed) {
        var random = new Random(seed);
        for (Sample<?> sample : samples()) {
            sample.assertVariantsRoundTrip(random);
            sample.assertDamageGivesOnlyWireExceptions(random);
        }
    }

    private static Sample<?> sample(String spelled, BxyTextPart... parts) {
        return new Sample<>(TEXT, List.of(parts), Bytes.of(spelled.getBytes(Charset.forName("GBK"))));
    }
}
