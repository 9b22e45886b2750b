package io.signfleet.protocol.bxy;

import static io.signfleet.protocol.bxk.Sample.ascii;
import static io.signfleet.protocol.bxk.Sample.zeros;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxk.BxkDialect;
import io.signfleet.protocol.bxk.CardError;
import io.signfleet.protocol.bxk.DisplayCommands.LockProgram;
import io.signfleet.protocol.bxk.DisplayCommands.SetPower;
import io.signfleet.protocol.bxk.DisplayCommands.UpdateDynamicAreas;
import io.signfleet.protocol.bxk.FileCommands.BlockWritten;
import io.signfleet.protocol.bxk.FileCommands.StartWrite;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.Frame;
import io.signfleet.protocol.bxk.Mutations;
import io.signfleet.protocol.bxk.OutputCommands.Speak;
import io.signfleet.protocol.bxk.Reply;
import io.signfleet.protocol.bxk.Request;
import io.signfleet.protocol.bxk.Sample;
import io.signfleet.protocol.bxk.Speech;
import io.signfleet.protocol.bxk.SpeechPart;
import io.signfleet.protocol.bxk.SpeechText;
import io.signfleet.protocol.bxk.SystemCommands.Ping;
import io.signfleet.protocol.bxk.SystemCommands.SetClock;
import io.signfleet.protocol.bxk.Utterance;
import io.signfleet.protocol.bxy.PlayerCommands.BrightnessMode;
import io.signfleet.protocol.bxy.PlayerCommands.Language;
import io.signfleet.protocol.bxy.PlayerCommands.PlayerStatus;
import io.signfleet.protocol.bxy.PlayerCommands.ReadPlayerStatus;
import io.signfleet.protocol.bxy.PlayerCommands.Refusal;
import io.signfleet.protocol.bxy.PlayerCommands.SendJson;
import io.signfleet.protocol.bxy.PlayerCommands.WriteFile;
import io.signfleet.protocol.wire.Bytes;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BxyCommandsTest {
    private static final FileName P000 = FileName.program(0);
    private static final String STATUS_HEAD = "A7 02 00 00 00 0E 00 00 00 FF 00 00 0E 00 00 ";

    /** The manual's example, but for its run mode of 5. */
    private static final String COUNTED_AREA =
            "A3 06 01 00 00 00 01 1C 00 00 00 00 00 00 18 00 20 00 00 00 05 02 00 00 00 00 "
                    + "02 02 03 00 04 05 01 00 00 00 30";

    static List<Sample<?>> samples() {
        var area = new Area(
                new Area.Place(new Area.Span(0, false), 0, new Area.Span(192, false), 32),
                0,
                0,
                Area.RunMode.COUNTED,
                2,
                new Speech.Silent(),
                Area.Typesetting.DEFAULT,
                new Area.Alignment(Area.Anchor.START, Area.Anchor.START),
                false,
                true,
                Area.Effect.MOVE_LEFT,
                4,
                5,
                Bytes.fromHex("30"));
        var status = new PlayerStatus(
                255,
                BrightnessMode.FIXED,
                false,
                14,
                false,
                Language.SIMPLIFIED_CHINESE,
                Optional.of(LocalDateTime.parse("2020-11-17T14:59:53")));
        return List.of(
                of(new StartWrite(true, P000, 0x49), "A1 05 01 00 00 01 50 30 30 30 49 00 00 00"),
                of(
                        new WriteFile(P000, Bytes.fromHex("AA BB")),
                        "A1 06 01 00 00 50 30 30 30 01 00 00 02 00 00 00 00 00 AA BB"),
                of(new SetClock(LocalDateTime.parse("2020-11-12T17:53:26")), "A2 03 01 00 00 20 20 11 12 17 53 26 04"),
                of(
                        speak(2, 3),
                        "A2 0E 01" + zeros(8) + "00 01 05 06 00 02 00 00 00 03 00 00 00 00 04 00 00 00 C4 E3 BA C3"),
                of(new SetPower(true), "A3 00 01 00 00 01"),
                of(new LockProgram(false, true, P000), "A3 04 01 00 00 00 01 50 30 30 30"),
                of(UpdateDynamicAreas.set(List.of(area)), COUNTED_AREA),
                of(new ReadPlayerStatus(), "A7 01 01 00 00 00 00 00"),
                of(
                        new SendJson(new JsonCommand.Other("x", Optional.empty())),
                        "A7 03 01 00 0C 00 00 00" + ascii("{\"name\":\"x\"}", 12)),
                of(new Reply.Ack(), "A0 00 00 00 00"),
                of(new Refusal(BxyError.WRONG_ADDRESS), "A0 01 11 00 00"),
                of(new BlockWritten(CardError.NONE, 2), "A1 06 00 00 00 02 00 00 00"),
                of(status, STATUS_HEAD + "20 20 11 17 14 59 53 00"));
    }

    @Test
    void hasExactlyTheManualsCommandsAndASampleOfEach() {
        assertThat(BxyCommands.TABLE.requests().types().keySet())
                .containsExactly(0xA105, 0xA106, 0xA203, 0xA20E, 0xA300, 0xA304, 0xA306, 0xA701, 0xA703);
        assertThat(BxyCommands.TABLE.replies().types().keySet()).containsExactly(0xA000, 0xA001, 0xA106, 0xA702);
        assertThat(samples().stream().<Class<?>>map(Sample::type))
                .containsAll(BxyCommands.TABLE.requests().types().values())
                .containsAll(BxyCommands.TABLE.replies().types().values());
    }

    @ParameterizedTest
    @MethodSource("samples")
    void followsTheManual(Sample<?> sample) {
        sample.assertExact();
    }

    @Property(seed = "1", tries = 200)
    void everyValueIsRefusedOrRoundTrips(@ForAll long seed) {
        var random = new Random(seed);
        samples().forEach(sample -> sample.assertVariantsRoundTrip(random));
    }

    @Property(seed = "2")
    void garbageGivesOnlyWireExceptions(@ForAll long seed, @ForAll byte[] garbage) {
        var mutations = new Mutations(new Random(seed));
        for (Sample<?> sample : samples()) {
            Bytes afterCode = Bytes.fromHex(sample.bytes().slice(0, 3) + " " + Bytes.of(garbage));
            Sample.assertOnlyWireException(() -> new BxyDialect().read(wire(afterCode)));
            Sample.assertOnlyWireException(() -> new BxyDialect().read(wire(mutations.damaged(sample.bytes()))));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"20 24", "24 20"})
    void theStatusYearIsReadInEitherOrder(String year) {
        assertThat(((PlayerStatus) reply(STATUS_HEAD + year + " 03 17 13 47 58 00")).clock())
                .contains(LocalDateTime.parse("2024-03-17T13:47:58"));
    }

    @Test
    void errorsAreThoseOfBxkAndOneMore() {
        for (CardError error : CardError.values()) {
            assertThat(reply("A0 01 %02X 00 00".formatted(error.code())).error())
                    .isEqualTo(error);
        }
        assertThat(reply("A7 02 11 00 00")).isEqualTo(new Refusal(BxyError.WRONG_ADDRESS));
        assertThat(reply("A0 01 12 00 00")).isEqualTo(new Refusal(BxyError.UNLISTED));
    }

    @Test
    void whatAPlayerCannotTakeIsRefused() {
        assertThatThrownBy(() -> BxyFrames.to(1, speak(101, 1))).hasMessageStartingWith("utterance.repeats:");
        assertThatThrownBy(() -> BxyFrames.to(1, speak(1, 61))).hasMessageStartingWith("utterance.pause:");
        assertThatThrownBy(() -> BxyFrames.to(1, new Ping())).hasMessage("Ping is not a known request");
        assertThatThrownBy(() -> BxyCommands.CALL.decode(Bytes.fromHex("A1 06 01 00 00 50 30 30 30 00" + zeros(8))))
                .hasMessageStartingWith("last:");
    }

    @Test
    void onlyItsOwnDialectReadsWhatBxkLacks() {
        Bytes longFile = BxyFrames.FRAMING.encode(BxyFrames.to(1, new WriteFile(P000, Bytes.of(new byte[65_000]))));
        Bytes counted = wire(Bytes.fromHex(COUNTED_AREA));

        for (Bytes frame : List.of(longFile, wire(Bytes.fromHex("A0 01 11 00 00")))) {
            assertThat(new BxkDialect().read(frame)).isEmpty();
            assertThat(new BxyDialect().read(frame)).isPresent();
        }
        assertThatThrownBy(() -> new BxkDialect().read(counted)).hasMessageStartingWith("areas[0].runMode:");
        assertThat(new BxyDialect().read(counted)).isPresent();
    }

    @Test
    void aBroadcastIsAnsweredButAnEchoIsNoAnswer() {
        Frame broadcast = BxyFrames.to(Frame.BROADCAST, new SetPower(true));
        Frame ack = frame(Bytes.fromHex("A0 00 00 00 00"));

        assertThat(BxyFrames.answers(ack, broadcast)).isTrue();
        assertThat(BxyFrames.answers(broadcast, broadcast)).isFalse();
        assertThat(BxyFrames.answers(ack, BxyFrames.to(1, new SetPower(true)))).isTrue();
        assertThat(BxyFrames.answers(ack, BxyFrames.to(2, new SetPower(true)))).isFalse();
    }

    @Test
    void aFileIsSettledByAnAckOrByTheReplyToABlock() {
        var file = new WriteFile(P000, Bytes.EMPTY);

        assertThat(BxyCommands.settles(new Reply.Ack(), file)).isTrue();
        assertThat(BxyCommands.settles(new BlockWritten(CardError.NONE, 0), file))
                .isTrue();
        assertThat(BxyCommands.settles(new Refusal(BxyError.BUSY), new ReadPlayerStatus()))
                .isTrue();
        assertThat(BxyCommands.settles(new Reply.Ack(), new ReadPlayerStatus())).isFalse();
    }

    private static Speak speak(int repeats, int pauseSeconds) {
        List<SpeechPart> words = List.of(new SpeechPart.Words("你好"));
        return new Speak(
                false,
                1,
                5,
                6,
                new Utterance(SpeechText.Encoding.GB2312, repeats, Duration.ofSeconds(pauseSeconds), words));
    }

    private static Frame frame(Bytes body) {
        return new Frame(1, Frame.HOST, Optional.empty(), Frame.Check.CRC16, false, Frame.ANY_DEVICE, body);
    }

    private static Bytes wire(Bytes body) {
        return BxyFrames.FRAMING.encode(frame(body));
    }

    private static Reply reply(String hex) {
        return BxyCommands.REPLY.decode(Bytes.fromHex(hex));
    }

    private static Sample<?> of(Request<?> request, String hex) {
        return Sample.request(BxyCommands.TABLE, request, hex);
    }

    private static Sample<?> of(Reply reply, String hex) {
        return Sample.reply(BxyCommands.TABLE, reply, hex);
    }
}
