package io.signfleet.drivers.bxk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.content.Box;
import io.signfleet.content.ClockZone;
import io.signfleet.content.Color;
import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.content.Program;
import io.signfleet.content.TextZone;
import io.signfleet.content.Zone;
import io.signfleet.drivers.Model;
import io.signfleet.drivers.Models;
import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxk.CardType;
import java.nio.charset.Charset;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CompositionTest {
    private static final Panel PANEL = new Panel(128, 32, Colors.RED_GREEN);

    private static Area areaOf(TextZone zone, CardType type) {
        return Composition.of(Program.of(zone), type, PANEL, ZonedDateTime.now(ZoneOffset.UTC))
                .areas(Libraries.WORDS)
                .get(0);
    }

    @Test
    void textNamesItsFontsAndColourAsTheManualAsks() {
        Area area = areaOf(TextZone.of("欢迎\nHi", Color.GREEN), CardType.BX_6K2);

        assertThat(area.text().toArray()).asString(Charset.forName("GBK")).isEqualTo("\\FO000\\FE000\\C2欢迎\\nHi");
        assertThat(area.effect()).isEqualTo(Area.Effect.STILL);
    }

    @Test
    void generationFiveGetsItsZonesInWholeUnits() {
        TextZone zone = TextZone.of("Hi", Color.RED).in(new Box(3, 5, 60, 16));

        assertThat(areaOf(zone, CardType.BX_5K1).place())
                .isEqualTo(new Area.Place(new Area.Span(8, false), 5, new Area.Span(48, false), 16));
        assertThat(areaOf(zone, CardType.BX_6K2).place())
                .isEqualTo(new Area.Place(new Area.Span(3, true), 5, new Area.Span(60, true), 16));
    }

    @Test
    void whatACardCannotShowIsRefusedByField() {
        TextZone text = TextZone.of("Hi", Color.RED);
        Zone[] nine = IntStream.range(0, 9)
                .mapToObj(i -> text.in(new Box(i * 8, 0, 8, 16)))
                .toArray(Zone[]::new);
        Model model = Models.named("bx-5k1");

        assertThatThrownBy(
                        () -> model.check(Program.of(ClockZone.of("'Поточний місцевий час' HH:mm", Color.RED)), PANEL))
                .hasMessageStartingWith("zones[0].box: is 128 by 32 pixels");
        assertThatThrownBy(() -> model.check(Program.of(text.in(new Box(1, 0, 14, 16))), PANEL))
                .hasMessageStartingWith("zones[0].box: is too narrow");
        assertThatThrownBy(() -> model.check(Program.of(nine), PANEL))
                .hasMessage("zones: has 9 zones, and a BX-5K1 shows 8");
    }
}
