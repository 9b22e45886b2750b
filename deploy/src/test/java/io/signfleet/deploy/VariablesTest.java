package io.signfleet.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The service ignores a variable that it does not know, so a misspelt or renamed one would go unnoticed. */
class VariablesTest {
    private static final Path SETTINGS = Path.of("../fleet-service/src/main/java/io/signfleet/service/settings");
    private static final Pattern READ = Pattern.compile("\\.(?:text|needed|number|flag)\\(\\s*\"([a-z-]+)\"");
    private static final Pattern USED = Pattern.compile("SIGNFLEET_([A-Z][A-Z0-9_]*)");

    @ParameterizedTest
    @ValueSource(strings = {"Dockerfile", "compose.yaml", "signfleet.service", "helm", "../docs/deploying.md"})
    void everyOneIsReadByTheService(Path place) throws IOException {
        assertThat(find(USED, place)).isNotEmpty().isSubsetOf(find(READ, SETTINGS));
    }

    private static Set<String> find(Pattern pattern, Path place) throws IOException {
        Set<String> names = new TreeSet<>();
        try (Stream<Path> files = Files.walk(place)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                pattern.matcher(Files.readString(file))
                        .results()
                        .forEach(match -> names.add(
                                match.group(1).toUpperCase(Locale.ROOT).replace('-', '_')));
            }
        }
        return names;
    }
}
