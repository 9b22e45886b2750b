package io.signfleet.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.signfleet.drivers.Card;
import io.signfleet.drivers.Models;
import io.signfleet.drivers.json.FrameJson;
import io.signfleet.protocol.bx6.Bx6Framing;
import io.signfleet.protocol.bxk.AreaText;
import io.signfleet.protocol.bxk.BxkFraming;
import io.signfleet.protocol.bxk.CardFile;
import io.signfleet.protocol.bxk.Commands;
import io.signfleet.protocol.bxk.ConfigurationFile;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.FirmwareFile;
import io.signfleet.protocol.bxk.FontFile;
import io.signfleet.protocol.bxk.GprsModem;
import io.signfleet.protocol.bxk.PictureLibrary;
import io.signfleet.protocol.bxk.ProgramFile;
import io.signfleet.protocol.bxk.ScanFile;
import io.signfleet.protocol.bxk.SpeechText;
import io.signfleet.protocol.bxy.BxyCommands;
import io.signfleet.protocol.bxy.BxyFrames;
import io.signfleet.protocol.bxy.BxyText;
import io.signfleet.protocol.bxy.JsonCommand;
import io.signfleet.protocol.bxy.PlayerCommands;
import io.signfleet.protocol.fc4.BatchFile;
import io.signfleet.protocol.fc4.BmpFile;
import io.signfleet.protocol.fc4.EthernetFrame;
import io.signfleet.protocol.fc4.Fc4Framing;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Framing;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.service.harness.Decoder;
import io.signfleet.service.harness.Fleet;
import io.signfleet.transport.Link;
import io.signfleet.transport.LinkAddress;
import io.signfleet.transport.LinkSettings;
import io.signfleet.transport.Links;
import io.vertx.core.Vertx;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** All that reads what a card says or stores. */
final class CardDecoders {
    private static final FileName FONT = new FileName("E007");

    private CardDecoders() {}

    static Stream<Decoder> all() {
        return Stream.of(frames(), commands(), files(), texts(), memories()).flatMap(Function.identity());
    }

    /** None of these may throw at all: noise on a line is no fault. */
    private static Stream<Decoder> frames() {
        Stream<Consumer<Bytes>> framings = Stream.<Framing<?>>of(
                        BxkFraming.INSTANCE,
                        BxyFrames.FRAMING,
                        Bx6Framing.HOST,
                        Fc4Framing.INSTANCE,
                        GprsModem.INSTANCE)
                .map(framing -> bytes -> framing.decoder(frame -> {}).feed(bytes));
        Stream<Consumer<Bytes>> others = Stream.of(
                bytes -> FrameJson.ofHex(bytes.toString()),
                bytes -> FrameJson.ofHex(new String(bytes.toArray(), UTF_8)),
                bytes -> Models.drivers()
                        .forEach(driver -> driver.doormen().forEach(doorman -> doorman.identify(bytes))),
                bytes -> Models.drivers()
                        .forEach(driver -> driver.finder()
                                .beacon()
                                .flatMap(beacon -> beacon.read().apply(bytes))
                                .ifPresent(found -> {})));
        return Stream.concat(framings, others)
                .map(read -> new Decoder(
                        input -> read.accept(Bytes.of(input)),
                        List.of(),
                        () -> Conversations.heard().frames()));
    }

    private static Stream<Decoder> commands() {
        return Stream.<Codec<?>>of(
                        Commands.CALL,
                        Commands.REPLY,
                        BxyCommands.CALL,
                        BxyCommands.REPLY,
                        io.signfleet.protocol.bx6.Commands.CALL,
                        io.signfleet.protocol.bx6.Commands.REPLY,
                        io.signfleet.protocol.fc4.Commands.REQUEST,
                        io.signfleet.protocol.fc4.Commands.ANSWER)
                .map(codec -> wire(codec::decode, () -> {
                    List<byte[]> bodies = new ArrayList<>(Conversations.heard().bodies());
                    bodies.add(BxyCommands.CALL
                            .encode(new Commands.Call(
                                    new PlayerCommands.SendJson(JsonCommand.ClearDynamic.all()), true))
                            .toArray());
                    return bodies;
                }));
    }

    private static Stream<Decoder> files() {
        var font = new FontFile(8, 1, Bytes.of(new byte[128]), Optional.empty(), FontFile.Encoding.LATIN);
        return Stream.concat(
                Stream.of(
                        wire(
                                CardFile::decode,
                                () -> List.of(font.toFile(FONT).encode().toArray())),
                        file(FontFile.LAYOUT, font),
                        file(ProgramFile.LAYOUT, ProgramFile.always(List.of())),
                        file(PictureLibrary.LAYOUT, new PictureLibrary(List.of())),
                        file(BmpFile.CODEC, BmpFile.of(3, 2, (x, y) -> 0xFF0000)),
                        file(BatchFile.CODEC, new BatchFile(List.of())),
                        file(
                                io.signfleet.protocol.fc4.FontFile.CODEC,
                                io.signfleet.protocol.fc4.FontFile.of(
                                        "A",
                                        8,
                                        1,
                                        io.signfleet.protocol.fc4.FontFile.Repertoire.LATIN,
                                        code -> Optional.empty()))),
                Stream.<Codec<?>>of(ScanFile.LAYOUT, ConfigurationFile.LAYOUT, FirmwareFile.LAYOUT, EthernetFrame.CODEC)
                        .map(codec -> wire(codec::decode, () -> List.of(new byte[32], new byte[96]))));
    }

    private static Stream<Decoder> texts() {
        Callable<List<byte[]>> examples = Decoder.texts("\\C1\\FE000Hi\\n\\DY\\RH");
        return Stream.of(
                wire(AreaText::parse, examples),
                wire(BxyText::parse, examples),
                Decoder.ofText(SpeechText::parse, WireException.class, "[v10]Hello[p500]"));
    }

    /** A driver takes back its own notes, which somebody may have edited in the database. */
    private static Stream<Decoder> memories() {
        Link unused = new Links(Vertx.vertx().getOrCreateContext(), LinkSettings.DEFAULT)
                .open(LinkAddress.parse("dial-in:1"));
        return Conversations.models()
                .map(model -> new Decoder(
                        input -> {
                            Card card = model.attach(unused, model.factoryAddress(), Fleet.PANEL, Clock.systemUTC());
                            card.restore(new String(input, UTF_8), input.length % 2 == 0);
                            card.memory();
                        },
                        List.of(),
                        () -> Conversations.heard().memories()));
    }

    private static <T> Decoder file(Codec<T> codec, T example) {
        return wire(codec::decode, () -> List.of(codec.encode(example).toArray()));
    }

    private static Decoder wire(Consumer<Bytes> read, Callable<List<byte[]>> examples) {
        return Decoder.of(input -> read.accept(Bytes.of(input)), WireException.class, examples);
    }
}
