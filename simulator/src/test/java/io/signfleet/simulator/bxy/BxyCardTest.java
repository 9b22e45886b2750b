package io.signfleet.simulator.bxy;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxk.CardError;
import io.signfleet.protocol.bxk.DisplayCommands;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.Request;
import io.signfleet.protocol.bxk.Speech;
import io.signfleet.protocol.bxy.BxyCommands;
import io.signfleet.protocol.bxy.BxyFrames;
import io.signfleet.protocol.bxy.DynamicArea;
import io.signfleet.protocol.bxy.JsonCommand;
import io.signfleet.protocol.bxy.PlayerCommands;
import io.signfleet.protocol.bxy.Unit;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Frames;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class BxyCardTest {
    private final BxyCard card = new BxyCard(new Panel(192, 32, Colors.RGB));
    private final BxyController controller = new BxyController(card, 1);

    @Test
    void aTextAreaShowsUntilThePowerIsCut() {
        assertThat(errorOf(update(4, "\\C2Open"))).isEqualTo(CardError.NONE);
        assertThat(card.texts()).containsExactly("Open");
        assertThat(card.panel().toString()).contains("G");

        controller.power(false);
        controller.power(true);
        assertThat(card.panel().isDark()).isTrue();
    }

    @Test
    void thereAreFiveTextAreasOfAKilobyte() {
        assertThat(errorOf(update(5, "A"))).isEqualTo(CardError.MEMORY_FULL);
        assertThat(errorOf(update(0, "A".repeat(1025)))).isEqualTo(CardError.MEMORY_FULL);
    }

    @Test
    void textWiderThanItsAreaCountsAsCut() {
        errorOf(update(0, "A".repeat(25)));

        assertThat(card.cutsText()).isTrue();
    }

    @Test
    void aPictureThatIsNoBmpIsRefused() {
        var area = DynamicArea.looping(
                0, 0, 0, 8, 8, List.of(new Unit.Picture(0, Unit.STILL, 1, 5, Bytes.fromHex("89504E47"))));

        assertThat(errorOf(new PlayerCommands.SendJson(
                        new JsonCommand.UpdateDynamic(Optional.empty(), true, List.of(area)))))
                .isEqualTo(CardError.UNKNOWN_COMMAND);
        assertThat(card.areaIds()).isEmpty();
    }

    @Test
    void aFileMustBeAnnounced() {
        assertThat(errorOf(new PlayerCommands.WriteFile(new FileName("T000"), Bytes.fromHex("00"))))
                .isEqualTo(CardError.DOWNLOAD);
        assertThat(card.files()).isEmpty();
    }

    private CardError errorOf(Request<?> request) {
        Bytes reply = controller.receive(BxyFrames.to(1, request)).orElseThrow();
        return BxyCommands.REPLY
                .decode(Frames.first(BxyFrames.FRAMING, reply).body())
                .error();
    }

    private static Request<?> update(int id, String text) {
        var place = new Area.Place(new Area.Span(0, false), 0, new Area.Span(192, false), 32);
        return DisplayCommands.UpdateDynamicAreas.set(List.of(new Area(
                place,
                id,
                0,
                Area.RunMode.LOOP,
                0,
                new Speech.Silent(),
                Area.Typesetting.DEFAULT,
                new Area.Alignment(Area.Anchor.START, Area.Anchor.START),
                false,
                false,
                Area.Effect.STILL,
                0,
                10,
                Bytes.of(text.getBytes(US_ASCII)))));
    }
}
