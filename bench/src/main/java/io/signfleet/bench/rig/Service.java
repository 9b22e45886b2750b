package io.signfleet.bench.rig;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged service, with the launcher's options. Unless it is given a database, it has its embedded, durable one. */
public final class Service implements AutoCloseable {
    private static final Pattern READY = Pattern.compile("ready at (\\S+)\\s");
    private static final Path APP = Scratch.ROOT.resolve("fleet-service/target/quarkus-app");

    private final String token = UUID.randomUUID().toString();
    private final Scratch data = Scratch.create();
    private final Map<String, String> settings;
    private final Path log = Files.createTempFile(Scratch.TARGET, "service", ".log");
    private int loggedBefore;
    private volatile Process process;
    private volatile Api api;

    public Service() throws IOException {
        this(Map.of());
    }

    public Service(Map<String, String> settings) throws IOException {
        this.settings = settings;
        process = launch();
        api = awaitReady();
    }

    public Api api() {
        return api;
    }

    public Usage usage() {
        return new Usage(process.toHandle());
    }

    /** Gives the time from the new start until it was ready. */
    public double restart() throws IOException {
        stop();
        double start = Timing.now();
        process = launch();
        api = awaitReady();
        return Timing.now() - start;
    }

    /** As {@code kill -9} does, under a supervisor that starts it again. */
    public void crash() throws IOException {
        process.destroyForcibly();
        restart();
    }

    /** All that it has printed. */
    public String output() {
        try {
            return Files.readString(log, ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        stop();
        data.close();
    }

    private Process launch() throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("@" + Scratch.ROOT.resolve("release/src/bin/java-options"));
        new Scanner(System.getenv().getOrDefault("JAVA_OPTS", "")).forEachRemaining(command::add);
        command.addAll(List.of("-jar", APP.resolve("quarkus-run.jar").toString(), "serve"));

        loggedBefore = output().length();
        var builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        builder.environment().keySet().removeIf(name -> name.startsWith("SIGNFLEET_"));
        builder.environment().put("SIGNFLEET_DATA_DIR", data.folder().toString());
        builder.environment().put("SIGNFLEET_HTTP_PORT", "0");
        builder.environment().put("SIGNFLEET_ADMIN_TOKEN", token);
        builder.environment().putAll(settings);
        Process started = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(started::destroy));
        return started;
    }

    private Api awaitReady() {
        Timing.await("the service is ready", () -> READY.matcher(output()).find(loggedBefore) || !process.isAlive());
        Matcher ready = READY.matcher(output());
        if (!ready.find(loggedBefore)) {
            throw new IllegalStateException("The service did not start: " + output());
        }
        var reached = new Api(URI.create(ready.group(1)), token);
        reached.get("/q/health/ready");
        return reached;
    }

    private void stop() {
        process.destroy();
        Timing.await("the service has stopped", () -> !process.isAlive());
    }
}
