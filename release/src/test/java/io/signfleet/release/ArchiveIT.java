package io.signfleet.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive as a user meets it: unpacked in a path with spaces, and started through a link from elsewhere. */
class ArchiveIT {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final String NAME = System.getProperty("archive.name");

    @TempDir
    static Path folder;

    private static Path unpacked;
    private static String launcher;

    private record Run(Process process, Path log) {
        String output() throws IOException {
            return Files.readString(log);
        }

        int awaitExit() {
            return process.onExit()
                    .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                    .join()
                    .exitValue();
        }
    }

    @BeforeAll
    static void unpack() throws IOException {
        unpacked = Files.createDirectory(folder.resolve("with two spaces"));
        Path archive = Path.of("target", NAME + ".tar.gz").toAbsolutePath();
        assertThat(run(Map.of(), "tar", "-xzf", archive.toString(), "-C", unpacked.toString())
                        .awaitExit())
                .isZero();
        Path script = folder.relativize(unpacked.resolve(NAME + "/bin/signfleet"));
        launcher = Files.createSymbolicLink(folder.resolve("link"), script).toString();
    }

    @Test
    void oneFolderHoldsTheProgramAndItsPapers() {
        assertThat(unpacked.toFile().list()).containsExactly(NAME);
        assertThat(unpacked.resolve(NAME).toFile().list())
                .containsExactlyInAnyOrder("bin", "lib", "docs", "LICENSE", "NOTICE", "README.md");
    }

    @Test
    void itTellsItsVersion() throws IOException {
        Run version = run(Map.of(), launcher, "--version");

        assertThat(version.awaitExit()).isZero();
        assertThat(version.output()).isEqualTo("Signfleet " + System.getProperty("archive.version") + "\n");
    }

    @Test
    void aMissingOrOldJavaGetsOneLine() throws IOException {
        Path javaHome = folder.resolve("old java");
        Run missing = run(Map.of("JAVA_HOME", javaHome.toString()), launcher, "serve");
        assertThat(missing.awaitExit()).isEqualTo(1);
        assertThat(missing.output()).contains("was not found").hasLineCount(1);

        Path java = Files.createDirectories(javaHome.resolve("bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"1.8.0_392\"' >&2\n");
        Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));
        Run old = run(Map.of("JAVA_HOME", javaHome.toString()), launcher, "serve");
        assertThat(old.awaitExit()).isEqualTo(1);
        assertThat(old.output()).contains("needs Java 17", "is 1.8.0_392").hasLineCount(1);
    }

    @Test
    void itRunsTheDemo() throws IOException, InterruptedException {
        var settings = Map.of("SIGNFLEET_HTTP_PORT", "0", "SIGNFLEET_ADMIN_TOKEN", "token-for-tests");
        Run demo = run(settings, launcher, "demo", "--signs=3");
        try {
            await().atMost(PATIENCE).until(() -> demo.output().contains("  Password  ") || !demo.process.isAlive());
            Matcher address = Pattern.compile("Address +(\\S+)").matcher(demo.output());
            assertThat(address.find()).as(demo.output()).isTrue();

            var screens = HttpRequest.newBuilder(URI.create(address.group(1) + "api/v1/screens"))
                    .header("Authorization", "Bearer token-for-tests")
                    .build();
            assertThat(HttpClient.newHttpClient()
                            .send(screens, HttpResponse.BodyHandlers.ofString())
                            .body())
                    .contains("\"total\":3");
        } finally {
            demo.process.destroy();
            demo.awaitExit();
        }
    }

    private static Run run(Map<String, String> environment, String... command) throws IOException {
        Path log = Files.createTempFile(folder, "run", ".log");
        var builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("SIGNFLEET_"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().putAll(environment);
        return new Run(builder.start(), log);
    }
}
