package io.signfleet.service.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.signfleet.content.Colors;
import io.signfleet.service.screen.StoredScreen;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hibernate.validator.HibernateValidator;

/** Imports without a database. */
final class Sheets {
    static final String HEADER = "name,model,link,width,height";
    static final ProgramNames PROGRAMS = new ProgramNames(List.of(
            new ProgramNames.Named(1, "Welcome"),
            new ProgramNames.Named(2, "Twin"),
            new ProgramNames.Named(3, "Twin")));

    private static final Validator VALIDATOR = validator();

    private Sheets() {}

    static Merge merge(byte[] file, List<StoredScreen> stored) {
        return new Merge(SheetFile.read(file, Optional.empty(), Optional.empty()), stored, PROGRAMS, VALIDATOR);
    }

    static ImportResult result(String csv, List<StoredScreen> stored) {
        return merge(csv.getBytes(UTF_8), stored).conclude(Map.of(), true);
    }

    /** The screens that a file gives in an empty installation. */
    static List<StoredScreen> screens(byte[] file) {
        Merge merge = merge(file, List.of());
        merge.conclude(Map.of(), true);
        return merge.added();
    }

    static List<StoredScreen> screens(String csv) {
        return screens(csv.getBytes(UTF_8));
    }

    static Refusal.SheetProblem refusal(byte[] file) {
        return catchThrowableOfType(Refusal.class, () -> screens(file)).problem();
    }

    static Refusal.SheetProblem refusal(String csv) {
        return refusal(csv.getBytes(UTF_8));
    }

    /** Each error as its cell and its field, such as "D7 width". */
    static List<String> places(Refusal.SheetProblem problem) {
        return problem.errors().stream()
                .map(error -> Objects.toString(error.column(), "") + error.row() + " " + error.field())
                .toList();
    }

    /** A BX-6K2 of 128 by 32 with a tag, a time zone and a fallback program. */
    static StoredScreen stored(long id, String name, String link, int address) {
        return new StoredScreen(
                id,
                name,
                "BX-6K2",
                link,
                address,
                128,
                32,
                Colors.MONO,
                "Europe/Berlin",
                List.of("north"),
                3L,
                52.5,
                13.4);
    }

    /** The service's messages are in English on any machine. */
    private static Validator validator() {
        return Validation.byProvider(HibernateValidator.class)
                .configure()
                .defaultLocale(Locale.ENGLISH)
                .buildValidatorFactory()
                .getValidator();
    }
}
