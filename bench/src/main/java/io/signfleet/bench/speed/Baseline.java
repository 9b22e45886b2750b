package io.signfleet.bench.speed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.signfleet.bench.rig.Timing;
import io.signfleet.bench.rig.Usage;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.simulator.SimulatedSign;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** A {@link Replayer} in a process of its own, as the service is, with its connections open. */
final class Baseline implements AutoCloseable {
    private final Process process;
    private final PrintWriter orders;
    private final BufferedReader answers;

    Baseline(Replayer.Way way, Signs signs) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        process = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), Replayer.class.getName(), way.name())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        CompletableFuture.delayedExecutor(Timing.PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .execute(process::destroy);
        orders = new PrintWriter(process.outputWriter(UTF_8), true);
        answers = process.inputReader(UTF_8);
        order(signs.all.stream().map(SimulatedSign::link).collect(Collectors.joining(",")));
    }

    /** Gives the time until every sign has answered the last of them. */
    double send(List<Bytes> requests) throws IOException {
        return order(requests.stream().map(Bytes::toString).collect(Collectors.joining(",")));
    }

    Usage usage() {
        return new Usage(process.toHandle());
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private double order(String line) throws IOException {
        orders.println(line);
        return Double.parseDouble(requireNonNull(answers.readLine(), "The baseline has ended"));
    }
}
