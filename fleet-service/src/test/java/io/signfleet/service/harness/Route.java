package io.signfleet.service.harness;

import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A route of the service, as its classes have it, so that one which the API's document hides is found too. */
public record Route(String method, String path, String consumes) {
    public static final List<Route> ALL = new ClassFileImporter()
                    .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                    .importPackages("io.signfleet.service")
                    .stream()
                    .filter(type -> type.isAnnotatedWith(Path.class))
                    .flatMap(type -> type.getMethods().stream())
                    .filter(method -> method.isMetaAnnotatedWith(HttpMethod.class))
                    .map(JavaMethod::reflect)
                    .map(Route::of)
                    .sorted(Comparator.comparing(Route::toString))
                    .toList();

    /** Such as {@code GET screens/{id}}. A path outside the API keeps its leading slash. */
    @Override
    public String toString() {
        return method + " " + path;
    }

    /** Its path, with this for any id. */
    public String pathFor(Object id) {
        return path.replace("{id}", id.toString())
                .replace("{name}.csv", "plays.csv")
                .replaceAll("\\{\\w+}", "abc");
    }

    private static Route of(Method method) {
        String verb = Stream.of(method.getAnnotations())
                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow()
                .value();
        Path own = method.getAnnotation(Path.class);
        String path =
                method.getDeclaringClass().getAnnotation(Path.class).value() + (own == null ? "" : "/" + own.value());
        Consumes consumes = method.getAnnotation(Consumes.class);
        return new Route(
                verb,
                path.replaceAll("/+", "/").replaceFirst("^/api/v1/", "").replaceAll(":[^}]+}", "}"),
                consumes == null || consumes.value()[0].contains("*") ? "application/json" : consumes.value()[0]);
    }
}
