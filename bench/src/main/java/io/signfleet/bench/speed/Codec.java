package io.signfleet.bench.speed;

import io.signfleet.bench.rig.Table;
import io.signfleet.protocol.bxk.BxkFraming;
import io.signfleet.protocol.bxk.Commands;
import io.signfleet.protocol.bxk.DisplayCommands.SetBrightness;
import io.signfleet.protocol.bxk.Frame;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Framing;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** A BX-K brightness command, from its record to the bytes on the wire and back. */
@State(Scope.Thread)
public class Codec {
    private int level = 9;
    private final Bytes wire = encode();

    public static void run(Table table) throws RunnerException {
        var options = new OptionsBuilder()
                .include(Codec.class.getName())
                .forks(1)
                .warmupIterations(3)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(5)
                .measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        for (RunResult result : new Runner(options.build()).run()) {
            long rate = Math.round(result.getPrimaryResult().getScore() / 10_000) * 10_000;
            table.row(
                    "A small frame: " + result.getPrimaryResult().getLabel(),
                    Table.count(rate) + " a second",
                    "1,000,000",
                    rate > 1_000_000);
        }
    }

    @Benchmark
    public final Bytes encode() {
        return BxkFraming.INSTANCE.encode(Frame.to(1, Frame.ANY_DEVICE, SetBrightness.fixed(level)));
    }

    @Benchmark
    public void decode(Blackhole result) {
        BxkFraming.INSTANCE
                .decoder(new Framing.Sink<>() {
                    @Override
                    public void frame(Frame frame) {
                        result.consume(Commands.CALL.decode(frame.body()));
                    }

                    @Override
                    public void failedCheck(Frame frame) {
                        throw new IllegalStateException("The frame is not what was encoded");
                    }
                })
                .feed(wire);
    }
}
