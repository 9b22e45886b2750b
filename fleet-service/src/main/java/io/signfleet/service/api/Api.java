package io.signfleet.service.api;

import com.fasterxml.jackson.databind.JsonNode;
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

    static final String NOT_STORABLE = "must not hold a NUL or half of a surrogate pair";

    private Api() {}

    /** PostgreSQL cannot store a NUL, and UTF-8 cannot carry half a surrogate pair. */
    static boolean isStorable(String text) {
        return text.codePoints().noneMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE);
    }

    /** Makes that check on a part of a body that is taken as it is. */
    public static void checkStorable(String field, JsonNode json) {
        if (json.isTextual() && !isStorable(json.asText())) {
            throw ProblemException.invalid(field, NOT_STORABLE);
        }
        json.properties().forEach(property -> checkStorable(field + "." + property.getKey(), property.getValue()));
        for (int i = 0; json.isArray() && i < json.size(); i++) {
            checkStorable(field + "[" + i + "]", json.get(i));
        }
    }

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
