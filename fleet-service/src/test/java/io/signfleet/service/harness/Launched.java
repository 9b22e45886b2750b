package io.signfleet.service.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged product, as a process of its own. It takes {@code JAVA_OPTS}, as the launcher does. */
public final class Launched implements AutoCloseable {
    static final Path JAR = Path.of("target/quarkus-app/quarkus-run.jar").toAbsolutePath();

    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Process process;
    private final Path log;

    public Launched(Map<String, String> settings, String... arguments) {
        this(ClassArchive.option(), settings, arguments);
    }

    Launched(String option, Map<String, String> settings, String... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        new Scanner(System.getenv().getOrDefault("JAVA_OPTS", "")).forEachRemaining(command::add);
        command.addAll(List.of(option, "-jar", JAR.toString()));
        command.addAll(List.of(arguments));
        try {
            log = Files.createTempFile(Files.createDirectories(Path.of("target/service-logs")), arguments[0], ".log");
            var builder = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
            builder.environment().keySet().removeIf(name -> name.startsWith("SIGNFLEET_"));
            builder.environment().put("SIGNFLEET_HTTP_PORT", "0");
            builder.environment().putAll(settings);
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes its whole standard input. */
    public void type(byte[] input) throws IOException {
        try (OutputStream in = process.getOutputStream()) {
            in.write(input);
        }
    }

    public String output() {
        try {
            return Files.readString(log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits for a line that matches, and gives its first group. */
    public String awaitLine(String regex) {
        Pattern pattern = Pattern.compile(regex + "\n");
        await().atMost(PATIENCE).until(() -> pattern.matcher(output()).find() || !process.isAlive());
        Matcher matcher = pattern.matcher(output());
        assertThat(matcher.find()).as(output()).isTrue();
        return matcher.group(1);
    }

    public URI awaitAddress() {
        return URI.create(awaitLine("ready at ([^\\s\"]+).*"));
    }

    public int awaitExit() {
        return process.onExit()
                .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join()
                .exitValue();
    }

    public long pid() {
        return process.pid();
    }

    /** Sends a signal by its name, such as STOP. */
    public void signal(String name) throws IOException {
        Process kill = new ProcessBuilder("sh", "-c", "kill -" + name + " " + pid()).start();
        assertThat(kill.onExit().join().exitValue()).isZero();
    }

    /** As {@code kill -9} does. */
    public void kill() {
        process.destroyForcibly();
        awaitExit();
    }

    @Override
    public void close() {
        process.destroy();
        awaitExit();
    }
}
