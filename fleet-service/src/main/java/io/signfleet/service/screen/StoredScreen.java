package io.signfleet.service.screen;

import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.database.Transaction;
import io.smallrye.mutiny.Uni;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What people have said of a screen, each field in its one spelling.
 *
 * @param id 0 until it is stored
 */
public record StoredScreen(
        long id,
        String name,
        String model,
        String link,
        int address,
        int width,
        int height,
        Colors colors,
        String timeZone,
        List<String> tags,
        @Nullable Long fallbackProgramId,
        @Nullable Double latitude,
        @Nullable Double longitude) {

    static final String COLUMNS = """
            name, model, link, address, width, height, colors, time_zone, tags, fallback_program_id, latitude, longitude""";

    /** The screen that a valid input describes, or a problem that names the field at fault. */
    public static StoredScreen of(long id, ScreenInput input) {
        Hardware hardware = input.hardware();
        if ((input.latitude() == null) != (input.longitude() == null)) {
            throw ProblemException.invalid(
                    input.latitude() == null ? "latitude" : "longitude",
                    "is missing; give both latitude and longitude, or neither");
        }
        return new StoredScreen(
                id,
                input.name().strip(),
                hardware.model(),
                hardware.link(),
                hardware.address(),
                hardware.panel().width(),
                hardware.panel().height(),
                hardware.panel().colors(),
                hardware.timeZone().getId(),
                input.tags(),
                input.fallbackProgramId(),
                input.latitude(),
                input.longitude());
    }

    /** All that the caller reaches, oldest first. */
    public static Uni<List<StoredScreen>> loadAll(Transaction tx) {
        return tx.rows(
                StoredScreen.class,
                "select id, %s from screen s where %s order by id"
                        .formatted(COLUMNS, tx.caller().reaches("s.id")));
    }

    public Hardware hardware() {
        return new Hardware(model, link, address, new Panel(width, height, colors), ZoneId.of(timeZone));
    }
}
