package io.signfleet.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.service.harness.Decoder;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs Jazzer in a process of its own. {@code -Dfuzz.runs} makes it go on for longer, and {@code -Dfuzz.seed} elsewhere. */
class FuzzIT {
    private static final int RUNS = Integer.getInteger("fuzz.runs", 8000);

    @Test
    void everyDecoderGivesAResultOrItsOwnErrorInBoundedTimeAndMemory(@TempDir Path corpus) throws Exception {
        List<Decoder> decoders = Fuzzed.decoders();
        for (int i = 0; i < decoders.size(); i++) {
            List<byte[]> examples = decoders.get(i).examples().call();
            for (int j = 0; j < examples.size(); j++) {
                byte[] input = ByteBuffer.allocate(1 + examples.get(j).length)
                        .put((byte) i)
                        .put(examples.get(j))
                        .array();
                Files.write(corpus.resolve(i + "-" + j), input);
            }
        }
        Path findings = Files.createDirectories(Path.of("target/fuzz"));
        Path log = findings.resolve("log");

        Process jazzer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.awt.headless=true",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "com.code_intelligence.jazzer.Jazzer",
                        "--target_class=" + Fuzzed.class.getName(),
                        "--instrumentation_includes=io.signfleet.**",
                        "--custom_hook_includes=io.signfleet.**",
                        "--reproducer_path=" + findings,
                        "--keep_going=10",
                        "-artifact_prefix=" + findings + "/",
                        "-seed=" + Integer.getInteger("fuzz.seed", 1),
                        "-runs=" + RUNS,
                        "-timeout=30",
                        "-max_len=16384",
                        corpus.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        int status = jazzer.waitFor();

        List<String> lines = Files.readAllLines(log, ISO_8859_1);
        assertThat(lines.stream().filter(line -> line.startsWith("==")))
                .as("findings, which %s has in full", log)
                .isEmpty();
        assertThat(status).as("see %s", log).isZero();
        assertThat(lines).anyMatch(line -> line.startsWith("Done " + RUNS + " runs"));
    }
}
