package io.signfleet.deploy;

import com.marcnuri.helm.Helm;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Renders the chart with Helm's own code, which needs no cluster. */
final class Chart {
    static final Path FOLDER = Path.of("helm");

    private Chart() {}

    static Path values(String name) {
        return Path.of("src/test/resources/values", name + ".yaml");
    }

    static List<Manifest> render(String values) {
        return render("signfleet", values, "{}");
    }

    /** @param changes YAML that overrides the named values */
    static List<Manifest> render(String release, String values, String changes) {
        try {
            Path file = Files.writeString(Files.createTempFile(Path.of("target"), "values", ".yaml"), changes);
            return Manifest.parse(new Helm(FOLDER)
                    .template()
                    .withName(release)
                    .withNamespace("signs")
                    .withKubeVersion("1.33.0")
                    .withValuesFile(values(values))
                    .withValuesFile(file)
                    .call());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
