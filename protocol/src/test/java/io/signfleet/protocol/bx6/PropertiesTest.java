package io.signfleet.protocol.bx6;

import static io.signfleet.protocol.wire.Wire.U16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.signfleet.protocol.Heard;
import io.signfleet.protocol.bx6.Commands.Call;
import io.signfleet.protocol.bx6.DisplayCommands.DeleteDynamicAreas;
import io.signfleet.protocol.bx6.DisplayCommands.SetBrightness;
import io.signfleet.protocol.bx6.DisplayCommands.UpdateDynamicAreas;
import io.signfleet.protocol.bx6.Speech.Encoding;
import io.signfleet.protocol.bx6.Speech.Voice;
import io.signfleet.protocol.bx6.SystemCommands.SetClock;
import io.signfleet.protocol.bx6.VoiceCommands.InsertVoice;
import io.signfleet.protocol.bx6.VoiceCommands.Place;
import io.signfleet.protocol.bx6.VoiceCommands.QueueEntry;
import io.signfleet.protocol.bx6.VoiceCommands.ReplaceVoiceQueue;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.WireException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class PropertiesTest {
    @Property(seed = "1", tries = 200)
    void findsAFrameAfterAnyNoiseAndAtAnySplit(
            @ForAll byte[] noise,
            @ForAll byte[] body,
            @ForAll boolean sdk,
            @ForAll @IntRange(max = 0xFFFF) int number) {
        Header header = sdk ? Header.Sdk.of(number, number) : new Header.Manual(number);
        var frame = new Frame(number, Frame.HOST, header, Bytes.of(body));
        Bytes wire = Bx6Framing.INSTANCE.encode(frame);

        for (int cut = 0; cut <= wire.length(); cut++) {
            assertThat(Heard.from(
                                    Bx6Framing.INSTANCE,
                                    Bytes.of(noise),
                                    wire.slice(0, cut),
                                    wire.slice(cut, wire.length()))
                            .frames)
                    .containsExactly(frame);
        }
    }

    @Property(seed = "2", tries = 300)
    void requestsComeBackAsTheyWent(@ForAll("requests") Request<?> request, @ForAll boolean replyWanted) {
        var call = new Call(request, replyWanted);

        assertThat(Commands.CALL.decode(Commands.CALL.encode(call))).isEqualTo(call);
    }

    @Property(seed = "3", tries = 300)
    void pixelsThatAFormatCanShowComeBackAsTheyWent(
            @ForAll PixelFormat format,
            @ForAll @IntRange(max = 200) int x,
            @ForAll @IntRange(min = 1, max = 70) int width,
            @ForAll @IntRange(min = 1, max = 5) int height,
            @ForAll long seed) {
        int[] palette = switch (format) {
            case RGB888 -> new int[] {0, 0x123456, 0xFEDCBA};
            case RGB565 -> new int[] {0, 0x103452, 0xFFFFFF};
            case MONO -> new int[] {0, 0xFF0000};
            case RED_GREEN -> new int[] {0, 0xFF0000, 0x00FF00, 0xFFFF00};
        };
        int[] rgb = new Random(seed)
                .ints((long) width * height, 0, palette.length)
                .map(i -> palette[i])
                .toArray();

        assertThat(format.decode(x, width, height, format.encode(x, width, height, rgb)))
                .isEqualTo(rgb);
    }

    @Property(seed = "4", tries = 1000)
    void aDamagedRequestRaisesOnlyWireException(@ForAll("requests") Request<?> request, @ForAll long seed) {
        var random = new Random(seed);
        byte[] body = Bodies.encode(request).toArray();
        body[random.nextInt(body.length)] = (byte) random.nextInt();
        body[random.nextInt(body.length)] = (byte) random.nextInt();

        assertReadOrRefused(Bytes.of(body));
        assertReadOrRefused(Bytes.of(body).slice(0, random.nextInt(body.length)));
    }

    @Property(seed = "5", tries = 300)
    void garbageUnderAnyCodeRaisesOnlyWireException(@ForAll byte[] garbage) {
        String hex = Bytes.of(garbage).toString();

        assertReadOrRefused(Bytes.of(garbage));
        for (int code : Commands.REQUESTS.types().keySet()) {
            assertReadOrRefused(Bytes.fromHex("01 %04X %s %s".formatted(code, U16.encode(garbage.length), hex)));
        }
        for (int code : Commands.REPLIES.types().keySet()) {
            assertReadOrRefused(Bytes.fromHex("00 %04X 0000 0000 0000 %s".formatted(code, hex)));
        }
    }

    private static void assertReadOrRefused(Bytes body) {
        Bytes wire = Bx6Framing.INSTANCE.encode(new Frame(1, Frame.HOST, new Header.Manual(0), body));

        assertThat(Arrays.asList(
                        catchThrowable(() -> Commands.CALL.decode(body)),
                        catchThrowable(() -> Commands.REPLY.decode(body)),
                        catchThrowable(() -> new Bx6Dialect().read(wire)),
                        catchThrowable(() -> new Bx6Dialect().read(Bytes.fromHex("A5 01 00 00 80 07" + body + "5A")))))
                .allMatch(thrown -> thrown == null || thrown instanceof WireException);
    }

    @Provide
    Arbitrary<Request<?>> requests() {
        Arbitrary<Boolean> flags = Arbitraries.of(true, false);
        return Arbitraries.<Request<?>>oneOf(List.of(
                areas().list().ofMaxSize(3).map(UpdateDynamicAreas::new),
                upTo(31).list().ofMaxSize(32).map(DeleteDynamicAreas::of),
                upTo(15).list().ofSize(48).map(day -> new SetBrightness(new Brightness.Timed(day))),
                upTo(Integer.MAX_VALUE)
                        .map(second -> new SetClock(LocalDateTime.ofEpochSecond(second, 0, ZoneOffset.UTC))),
                Combinators.combine(flags, Arbitraries.of(Place.class), speeches())
                        .as(InsertVoice::new),
                Combinators.combine(
                                flags,
                                Combinators.combine(upTo(255), speeches())
                                        .as(QueueEntry::new)
                                        .list()
                                        .ofMaxSize(3))
                        .as(ReplaceVoiceQueue::new)));
    }

    private static Arbitrary<Area> areas() {
        Arbitrary<Page> pages = Combinators.combine(
                        Arbitraries.of(Effect.class), upTo(255), upTo(0xFFFF), upTo(40).flatMap(PropertiesTest::bytes))
                .as((effect, speed, stay, pixels) ->
                        new Page(effect, 1, speed, Duration.ofMillis(10L * stay), 1, 4, pixels));
        return Combinators.combine(
                        upTo(31),
                        Arbitraries.of(Area.RunMode.class),
                        upTo(0xFFFF).list().ofMaxSize(3),
                        upTo(0xFFFF),
                        borders().optional(0.7),
                        speeches().optional(0.5),
                        pages.list().ofMinSize(1).ofMaxSize(3))
                .as((id, mode, programs, x, border, speech, shown) -> new Area(
                        id,
                        mode,
                        Duration.ofSeconds(x),
                        false,
                        programs,
                        true,
                        x,
                        0,
                        4,
                        2,
                        border,
                        Area.Background.NONE,
                        0,
                        false,
                        speech,
                        shown));
    }

    private static Arbitrary<Border> borders() {
        return Combinators.combine(
                        Arbitraries.of(Border.Style.class), Arbitraries.of(PixelFormat.class), upTo(39), upTo(7))
                .flatAs((style, format, length, thickness) -> bytes((int) format.bytesFor(0, length + 1, thickness + 1))
                        .map(pixels -> new Border(style, 1, 1, new Border.Tile(length + 1, thickness + 1, pixels))));
    }

    private static Arbitrary<Speech> speeches() {
        return Combinators.combine(
                        upTo(5),
                        Arbitraries.of(Encoding.class),
                        upTo(100),
                        Arbitraries.strings().withChars("aZ 9中文").ofMaxLength(8))
                .as((speaker, encoding, count, text) -> new Speech(
                        new Voice(
                                speaker,
                                5,
                                5,
                                encoding,
                                count - 1,
                                Duration.ofSeconds(count),
                                Voice.DEFAULT.reading().filter(reading -> count % 2 == 0)),
                        text));
    }

    private static Arbitrary<Bytes> bytes(int length) {
        return Arbitraries.bytes().array(byte[].class).ofSize(length).map(Bytes::of);
    }

    private static Arbitrary<Integer> upTo(int max) {
        return Arbitraries.integers().between(0, max);
    }
}
