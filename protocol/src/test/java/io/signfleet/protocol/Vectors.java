package io.signfleet.protocol;

import static java.lang.annotation.ElementType.TYPE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The frames from the manuals and from Onbon's software, which are kept outside the project. */
public final class Vectors {
    private static final String FOLDER = "signfleet.vectors";

    /** Skips a test where the vectors are not at hand. */
    @Target(TYPE)
    @Retention(RetentionPolicy.RUNTIME)
    @EnabledIfSystemProperty(named = FOLDER, matches = ".+")
    public @interface Needed {}

    /** Its {@code origin} is the columns between family and frame: where it stands, or what made it. */
    public record Vector(String origin, String hex) {}

    private Vectors() {}

    public static List<Vector> of(String family) {
        return Stream.of("manual-frames.tsv", "vendor-sdk-frames.tsv")
                .flatMap(file -> linesOf(file).stream())
                .filter(line -> line.startsWith(family + "\t"))
                .map(line -> new Vector(
                        line.substring(family.length() + 1, line.lastIndexOf('\t')),
                        line.substring(line.lastIndexOf('\t') + 1)))
                .toList();
    }

    private static List<String> linesOf(String file) {
        try {
            return Files.readAllLines(Path.of(System.getProperty(FOLDER), file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
