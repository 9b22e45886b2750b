package io.signfleet.protocol.fc4;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Frames;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Each try runs all 130 commands. */
class RoundTripTest {
    private static Request<?> request(int code, Random random) {
        return (Request<?>)
                Samples.of(Commands.requests().get(code), random, value -> Commands.REQUEST.encode((Request<?>) value));
    }

    private static Commands.Answer answer(int code, Random random) {
        return new Commands.Answer(
                code,
                Samples.of(
                        Commands.replyType(code),
                        random,
                        reply -> Commands.ANSWER.encode(new Commands.Answer(code, reply))));
    }

    private static Frame overTheWire(Frame frame) {
        return Frames.first(Fc4Framing.INSTANCE, Fc4Framing.INSTANCE.encode(frame));
    }

    @Property(seed = "1", tries = 30)
    void everyRequestAndReplySurvivesTheWire(@ForAll long seed) {
        var random = new Random(seed);
        for (int code : Commands.requests().keySet()) {
            Request<?> request = request(code, random);
            Commands.Answer answer = answer(code, random);

            Frame sent = overTheWire(Frame.to(0x0101, random.nextInt(0x10000), request));
            Frame received = overTheWire(sent.reply(0x0101, answer.reply()));

            assertThat(Commands.REQUEST.decode(sent.body())).isEqualTo(request);
            assertThat(Commands.ANSWER.decode(received.body())).isEqualTo(answer);
            assertThat(received.answers(sent)).isTrue();
        }
    }

    @Property(seed = "2", tries = 30)
    void damagedBodiesGiveOnlyWireExceptions(@ForAll long seed) {
        var random = new Random(seed);
        for (int code : Commands.requests().keySet()) {
            Bytes request = Commands.REQUEST.encode(request(code, random));
            Bytes answer = Commands.ANSWER.encode(answer(code, random));
            for (int i = 0; i < 5; i++) {
                Samples.assertReadOrRefused(() -> Commands.REQUEST.decode(Samples.damaged(request, random)));
                Samples.assertReadOrRefused(() -> Commands.ANSWER.decode(Samples.damaged(answer, random)));
            }
        }
    }

    @Property(seed = "3")
    void garbageGivesOnlyWireExceptions(@ForAll byte[] garbage) {
        Bytes bytes = Bytes.of(garbage);

        Samples.assertReadOrRefused(() -> new Fc4Dialect().read(Bytes.fromHex("AA A5" + bytes)));
        Samples.assertReadOrRefused(() -> EthernetFrame.CODEC.decode(Bytes.fromHex("AA".repeat(14) + "00" + bytes)));
        Samples.assertReadOrRefused(() -> Commands.REQUEST.decode(bytes));
        Samples.assertReadOrRefused(() -> Commands.ANSWER.decode(bytes));
    }
}
