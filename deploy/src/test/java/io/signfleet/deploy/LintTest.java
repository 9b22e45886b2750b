package io.signfleet.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.marcnuri.helm.Helm;
import com.marcnuri.helm.LintResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

/** The library's lint takes no values, so it gets a copy of the chart that has them as its defaults. */
class LintTest {
    private Path copy;

    @BeforeEach
    void copyChart(@TempDir Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(Chart.FOLDER)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file));
            }
        }
        copy = folder.resolve(Chart.FOLDER);
    }

    @ParameterizedTest
    @ValueSource(strings = {"least", "bare", "full"})
    void theChartIsClean(String values) throws IOException {
        Path defaults = copy.resolve("values.yaml");
        Files.writeString(defaults, new Yaml().dump(merge(read(defaults), read(Chart.values(values)))));

        LintResult result = lint();

        assertThat(result.isFailed()).as("%s", result.getMessages()).isFalse();
    }

    @Test
    void aBrokenTemplateIsFound() throws IOException {
        Files.writeString(copy.resolve("templates/broken.yaml"), "kind: {{ .Values.no.such }}");

        LintResult result = lint();

        assertThat(result.isFailed()).isTrue();
        assertThat(result.getMessages()).anyMatch(message -> message.contains("broken.yaml"));
    }

    @Test
    void theChartHasTheVersionOfTheBuild() throws IOException {
        String version = System.getProperty("project.version");

        assertThat(read(copy.resolve("Chart.yaml")))
                .containsEntry("version", version)
                .containsEntry("appVersion", version);
    }

    private LintResult lint() {
        return new Helm(copy).lint().strict().call();
    }

    private static Map<String, Object> read(Path file) throws IOException {
        return new Yaml().load(Files.readString(file));
    }

    /** As in Helm, a null removes its key. */
    private static Object merge(Object base, Object change) {
        if (!(base instanceof Map<?, ?> old && change instanceof Map<?, ?> changes)) {
            return change;
        }
        Map<Object, Object> merged = new HashMap<>(old);
        changes.forEach((key, value) -> merged.compute(key, (same, before) -> merge(before, value)));
        return merged;
    }
}
