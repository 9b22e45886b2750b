package io.signfleet.simulator.fc4;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.content.Pixels;
import io.signfleet.protocol.fc4.AddressCommands.Ping;
import io.signfleet.protocol.fc4.AddressCommands.SetGidByUid;
import io.signfleet.protocol.fc4.BatchCommands.Loop;
import io.signfleet.protocol.fc4.BatchCommands.LoopBatch;
import io.signfleet.protocol.fc4.BatchCommands.WriteBatch;
import io.signfleet.protocol.fc4.BatchFile;
import io.signfleet.protocol.fc4.Box;
import io.signfleet.protocol.fc4.CardError;
import io.signfleet.protocol.fc4.Commands;
import io.signfleet.protocol.fc4.Content;
import io.signfleet.protocol.fc4.DisplayCommands.SetBrightness;
import io.signfleet.protocol.fc4.DisplayCommands.SetFont;
import io.signfleet.protocol.fc4.DisplayCommands.SetPower;
import io.signfleet.protocol.fc4.Effects;
import io.signfleet.protocol.fc4.EventCommands.Alarm;
import io.signfleet.protocol.fc4.EventCommands.ClearIdleEvent;
import io.signfleet.protocol.fc4.EventCommands.SetIdleEvent;
import io.signfleet.protocol.fc4.EventCommands.SetStartEvent;
import io.signfleet.protocol.fc4.EventCommands.SetTimedEvent2;
import io.signfleet.protocol.fc4.Fc4Framing;
import io.signfleet.protocol.fc4.Frame;
import io.signfleet.protocol.fc4.Program;
import io.signfleet.protocol.fc4.ProgramCommands.PlayText;
import io.signfleet.protocol.fc4.ProgramCommands.Playing;
import io.signfleet.protocol.fc4.ProgramCommands.ReadPlaying;
import io.signfleet.protocol.fc4.Reply;
import io.signfleet.protocol.fc4.Request;
import io.signfleet.protocol.fc4.SystemCommands.Restart;
import io.signfleet.protocol.fc4.SystemCommands.SetSilentMode;
import io.signfleet.protocol.fc4.SystemCommands.WriteFirmware;
import io.signfleet.protocol.fc4.TextFormat;
import io.signfleet.protocol.fc4.Transfer;
import io.signfleet.protocol.fc4.ZoneCommands.CreateZone;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Frames;
import io.signfleet.protocol.wire.Framing;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class Fc4CardTest {
    private static final Panel PANEL = new Panel(32, 16, Colors.RED_GREEN);
    private static final Box WHOLE = new Box(0, 0, 32, 16);
    private static final Reply ACK = new Reply.Ack();
    private static final BatchFile DIM = new BatchFile(List.of(new SetBrightness(10)));

    private Instant now = Instant.EPOCH;
    private final Fc4Card card = new Fc4Card(PANEL, Frame.FACTORY_ADDRESS, 1, () -> now);
    private final Fc4Controller controller = new Fc4Controller(card, 1, () -> now);

    @Test
    void itKnowsEveryRequest() {
        assertThat(card.knownRequests())
                .containsExactlyInAnyOrderElementsOf(Commands.requests().values());
    }

    @Test
    void pagesTakeTurnsAndATemporaryProgramCoversThemUntilAPowerCut() {
        send(new CreateZone(1, false, WHOLE, true));
        send(text(1, Program.Style.PERMANENT, "B", once(Effects.Entrance.AT_ONCE, 2, Effects.Exit.NONE)));
        send(text(0, Program.Style.PERMANENT, "A", once(Effects.Entrance.AT_ONCE, 3, Effects.Exit.NONE)));

        assertThat(Stream.of(2999, 1, 1999, 1).map(this::playingAfter)).containsExactly(0, 1, 1, 0);
        send(text(5, Program.Style.TEMPORARY, "T", Effects.STILL));
        assertThat(card.texts()).containsExactly("T");
        card.power(false);
        card.power(true);
        assertThat(card.texts()).containsExactly("A", "B");
    }

    @Test
    void aProgramThatHasPlayedItsTimesGivesWayForGoodToOneThatNeverEnds() {
        send(new CreateZone(1, false, WHOLE, false));
        send(text(1, Program.Style.TEMPORARY, "B", Effects.STILL));
        send(text(0, Program.Style.TEMPORARY, "A", once(Effects.Entrance.AT_ONCE, 3, Effects.Exit.CLEAR)));
        assertThat(card.texts()).containsExactly("A", "B");

        assertThat(Stream.of(2999, 1, 3_600_000).map(this::playingAfter)).containsExactly(0, 1, 1);
        assertThat(card.texts()).containsExactly("B");
    }

    @Test
    void aLongLineRunsThroughAtItsSpeedAndIsCutIfItStands() {
        send(new CreateZone(1, false, WHOLE, false));
        send(text(0, Program.Style.TEMPORARY, "ABCDEFGH", Effects.STILL));
        Pixels start = card.panel();
        assertThat(card.cutsText()).isTrue();
        send(text(0, Program.Style.TEMPORARY, "EFGH", Effects.STILL));
        Pixels end = card.panel();

        send(text(
                0, Program.Style.TEMPORARY, "ABCDEFGH", once(Effects.Entrance.SLIDE_LEFT, 0, Effects.Exit.SLIDE_LEFT)));

        assertThat(Stream.of(0, 320, 320, 320).map(this::panelAfter))
                .containsExactly(new Pixels(PANEL), start, end, new Pixels(PANEL));
        assertThat(card.cutsText()).isFalse();
    }

    @Test
    void itRefusesWhatACardWould() {
        assertThat(send(new CreateZone(4, true, WHOLE, true)).error()).isEqualTo(CardError.OUT_OF_RANGE);
        assertThat(send(new CreateZone(1, true, new Box(1, 0, 32, 16), true)).error())
                .isEqualTo(CardError.OUT_OF_RANGE);
        assertThat(send(text(0, Program.Style.TEMPORARY, "A", Effects.STILL)).error())
                .isEqualTo(CardError.NO_SUCH_ZONE);
        assertThat(send(new SetFont(2)).error()).isEqualTo(CardError.NO_SUCH_FONT);
        assertThat(send(new WriteFirmware(new Transfer.Start(4 << 20))).error()).isEqualTo(CardError.NO_SPACE);
        assertThat(card.flashWrites()).isZero();
    }

    @Test
    void aTransferBreaksOnAnotherRequestAPauseOrAWrongCrc() {
        List<WriteBatch> packets = Transfer.batch("dim", DIM);
        var wrongEnd = new Transfer.End(BatchFile.CODEC.encode(DIM).length(), 0);

        send(packets.get(0));
        send(new Ping());
        assertThat(send(packets.get(1)).error()).isEqualTo(CardError.TRANSFER);
        send(packets.get(0));
        now = now.plusSeconds(6);
        assertThat(send(packets.get(1)).error()).isEqualTo(CardError.TRANSFER);
        packets.subList(0, 2).forEach(this::send);
        assertThat(send(new WriteBatch(wrongEnd, Optional.empty())).error()).isEqualTo(CardError.CRC);
        assertThat(card.files()).containsExactly("font 1");
        assertThat(packets.stream().map(this::send)).containsOnly(ACK);
        assertThat(send(packets.get(0)).error()).isEqualTo(CardError.EXISTS);
    }

    @Test
    void eachEventRunsItsBatchFile() {
        Transfer.batch("dim", DIM).forEach(this::send);
        send(new SetStartEvent(List.of("missing", "dim")));
        send(new Restart());
        assertThat(card.brightness()).isEqualTo(10);

        send(new SetBrightness(900));
        send(new SetIdleEvent(Duration.ofSeconds(30), List.of("dim")));
        assertThat(Stream.of(29, 1).map(this::brightnessAfter)).containsExactly(900, 10);

        send(new ClearIdleEvent());
        send(new SetBrightness(900));
        send(new SetTimedEvent2(new Alarm(List.of(), LocalTime.of(0, 1), List.of("dim"))));
        assertThat(Stream.of(29, 1).map(this::brightnessAfter)).containsExactly(900, 10);
        send(new SetBrightness(900));
        assertThat(brightnessAfter(86_400)).isEqualTo(900);
    }

    @Test
    void aLoopRunsOneCommandEachPeriod() {
        Transfer.batch("fade", new BatchFile(List.of(new SetBrightness(1), new SetBrightness(2))))
                .forEach(this::send);

        send(new LoopBatch(0, Optional.of(new Loop(Duration.ofSeconds(1), 1, "fade"))));

        assertThat(Stream.of(0, 1, 1, 1, 1).map(this::brightnessAfter)).containsExactly(1, 2, 1, 2, 2);
    }

    @Test
    void aSilentCardActsWithoutAnsweringAndOneInStandbyDoesNotAct() {
        send(new SetSilentMode(true));
        assertThat(controller.receive(Frame.to(Frame.ANY_CARD, 1, new SetBrightness(7))))
                .isEmpty();
        assertThat(send(new SetSilentMode(false))).isEqualTo(ACK);

        send(new SetPower(false));

        assertThat(send(new SetBrightness(8)).error()).isEqualTo(CardError.IGNORED);
        assertThat(card.brightness()).isEqualTo(7);
    }

    @Test
    void aNewGidIsAnsweredFromTheOldOneAndOnlyByTheCardWithTheUid() {
        assertThat(controller.receive(Frame.to(Frame.ANY_CARD, 1, new SetGidByUid("00".repeat(8), 300))))
                .isEmpty();

        Bytes reply = controller
                .receive(Frame.to(Frame.ANY_CARD, 2, new SetGidByUid(card.uid(), 300)))
                .orElseThrow();

        assertThat(Frames.first(Fc4Framing.INSTANCE, reply).source()).isEqualTo(Frame.FACTORY_ADDRESS);
        assertThat(card.gid()).isEqualTo(300);
    }

    @Test
    void aFalseStartIsForgottenAfterAnIdleGap() {
        List<Frame> heard = new ArrayList<>();
        Framing.Decoder decoder = controller.framing().decoder(heard::add);
        Frame ping = Frame.to(Frame.ANY_CARD, 1, new Ping());

        decoder.feed(Bytes.fromHex("AA A5 00 04"));
        now = now.plusSeconds(1);
        decoder.feed(Fc4Framing.INSTANCE.encode(ping));

        assertThat(heard).containsExactly(ping);
    }

    private Reply send(Request<?> request) {
        Bytes reply = controller.receive(Frame.to(Frame.ANY_CARD, 1, request)).orElseThrow();
        return Commands.ANSWER
                .decode(Frames.first(Fc4Framing.INSTANCE, reply).body())
                .reply();
    }

    private int playingAfter(int millis) {
        now = now.plusMillis(millis);
        return ((Playing) send(new ReadPlaying(1))).number();
    }

    private Pixels panelAfter(int millis) {
        now = now.plusMillis(millis);
        return card.panel();
    }

    private int brightnessAfter(int seconds) {
        now = now.plusSeconds(seconds);
        return card.brightness();
    }

    private static PlayText text(int number, Program.Style style, String text, Effects effects) {
        return new PlayText(1, number, style, new Content.Text(TextFormat.PLAIN, effects, text));
    }

    private static Effects once(Effects.Entrance entrance, int seconds, Effects.Exit exit) {
        return new Effects(entrance, 10, Duration.ofSeconds(seconds), Effects.Blink.NONE, exit, 10, 1);
    }
}
