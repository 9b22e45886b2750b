package io.signfleet.service.api;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The API's root, and the limits that many bodies share. */
public final class Api {
    public static final String ROOT = "/api/v1";
    public static final String FILES = ROOT + "/files";

    public static final int MAX_NAME = 120;
    public static final int MAX_TAGS = 32;
    public static final int MAX_TAG = 64;
    public static final int MAX_IDS = 20_000;

    private Api() {}

    /** An optional list of tags, stripped and without repeats. */
    public static List<String> tags(@Nullable List<String> tags) {
        return tags == null
                ? List.of()
                : tags.stream().map(String::strip).distinct().toList();
    }

    /** The zone that a {@code timeZone} field names. */
    public static ZoneId timeZone(String name) {
        try {
            return ZoneId.of(name.strip());
        } catch (DateTimeException e) {
            throw ProblemException.invalid(
                    "timeZone", "\"" + name + "\" is not a known time zone; use a name such as Europe/Berlin");
        }
    }

    /** An optional list of ids, without repeats. */
    public static List<Long> ids(@Nullable List<Long> ids) {
        return ids == null ? List.of() : ids.stream().distinct().toList();
    }
}
