package io.signfleet.simulator.bx6;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.protocol.bx6.Area;
import io.signfleet.protocol.bx6.Bx6Framing;
import io.signfleet.protocol.bx6.CardError;
import io.signfleet.protocol.bx6.CardType;
import io.signfleet.protocol.bx6.Commands;
import io.signfleet.protocol.bx6.DisplayCommands;
import io.signfleet.protocol.bx6.Effect;
import io.signfleet.protocol.bx6.Frame;
import io.signfleet.protocol.bx6.Page;
import io.signfleet.protocol.bx6.SystemCommands;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Frames;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Bx6CardTest {
    private static final Panel PANEL = new Panel(64, 16, Colors.RED_GREEN);
    private static final int RED = 0xFF0000;
    private static final int GREEN = 0x00FF00;

    private final Bx6Card card = new Bx6Card(new Nameplate(CardType.BX_6E2, PANEL, 1, 1));
    private final Bx6Controller controller = new Bx6Controller(card);

    @BeforeEach
    void stopTime() {
        card.stopTime();
    }

    @Test
    void planesLineUpWithTheScreensColumns() {
        // At x = 35 the area's one pixel is bit 28: lit in the red plane, and dark in the green.
        assertThat(update(dot(35, Area.RunMode.LOOP, "FFFFFFEF FFFFFFFF"))).isEqualTo(CardError.NONE);

        assertThat(card.panel().get(35, 0)).isEqualTo(RED);
    }

    @Test
    void aPageOfTheWrongSizeIsRefused() {
        assertThat(update(dot(0, Area.RunMode.LOOP, "FFFFFF7F"))).isEqualTo(CardError.SCREEN_PARAMETER);
        assertThat(card.areaIds()).isEmpty();
    }

    @Test
    void anAreaOffThePanelIsAcceptedAndShowsNothing() {
        assertThat(update(dot(64, Area.RunMode.LOOP, "FFFFFF7F FFFFFFFF"))).isEqualTo(CardError.NONE);
        assertThat(card.panel().isDark()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "LOOP, RGRG",
        "ONCE_THEN_LAST_PAGE, RGGG",
        "LOOP_UNTIL_STALE, RGR.",
        "LOOP_THEN_LOGO, RRRG",
        "ONCE, RG.."
    })
    void eachRunModeEndsInItsOwnWay(Area.RunMode mode, String eachSecond) {
        update(dot(0, mode, "FFFFFF7F FFFFFFFF", "FFFFFFFF FFFFFF7F"));

        var seen = new StringBuilder();
        for (int second = 0; second < 4; second++) {
            seen.append(Map.of(RED, 'R', GREEN, 'G', 0, '.').get(card.panel().get(0, 0)));
            card.step(Duration.ofSeconds(1));
        }
        assertThat(seen).hasToString(eachSecond);
    }

    @Test
    void aFrameForAnotherModelIsRefusedAndOneForAnotherAddressIgnored() {
        var ping = new SystemCommands.Ping();

        assertThat(errorOf(Frame.to(1, CardType.BX_6Q2.deviceType(), 1, ping))).isEqualTo(CardError.CARD_TYPE);
        assertThat(controller.receive(Frame.to(2, Frame.ANY_DEVICE, 1, ping))).isEmpty();
    }

    private CardError update(Area area) {
        return errorOf(Frame.to(1, Frame.ANY_DEVICE, 1, new DisplayCommands.UpdateDynamicAreas(List.of(area))));
    }

    private CardError errorOf(Frame request) {
        return Commands.REPLY
                .decode(Frames.first(
                                Bx6Framing.HOST, controller.receive(request).orElseThrow())
                        .body())
                .error();
    }

    /** One pixel, whose pages stay a second each, and which is stale after three. */
    private static Area dot(int x, Area.RunMode mode, String... pages) {
        List<Page> each = Stream.of(pages)
                .map(hex -> new Page(Effect.INSTANT, 0, 0, Duration.ofSeconds(1), 1, 1, Bytes.fromHex(hex)))
                .toList();
        return new Area(
                0,
                mode,
                Duration.ofSeconds(3),
                true,
                List.of(),
                true,
                x,
                0,
                1,
                1,
                Optional.empty(),
                Area.Background.NONE,
                0,
                false,
                Optional.empty(),
                each);
    }
}
