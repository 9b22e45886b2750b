package io.signfleet.service.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The API's root, and the limits that many bodies share. */
public final class Api {
    public static final String ROOT = "/api/v1";
    public static final String FILES = ROOT + "/files";

    public static final int MAX_NAME = 120;
    public static final int MAX_TAGS = 32;
    public static final int MAX_TAG = 64;
    public static final int MAX_IDS = 20_000;
    public static final int MAX_PRIORITY = 1_000_000;

    /** A year: the longest range that can be asked about, and the longest that anything temporary may be set to last. */
    public static final int MAX_SECONDS = 366 * 24 * 3600;

    static final String NOT_STORABLE = "must not hold a NUL or half of a surrogate pair";

    private static final Instant LATEST = Instant.parse("9000-01-01T00:00:00Z");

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

    /** The end that a body gives as an instant {@code until} or as {@code seconds} from now, if it gives one. */
    public static Optional<Instant> end(@Nullable Instant until, @Nullable Integer seconds, Instant now) {
        if (until != null && seconds != null) {
            throw ProblemException.invalid("seconds", "stands in place of until; give one of the two");
        }
        if (until != null && (!until.isAfter(now) || until.isAfter(now.plusSeconds(MAX_SECONDS)))) {
            throw ProblemException.invalid(
                    "until", "must be within the year after " + now.truncatedTo(ChronoUnit.SECONDS));
        }
        return Optional.ofNullable(seconds == null ? until : now.plusSeconds(seconds))
                .map(end -> end.truncatedTo(ChronoUnit.MILLIS));
    }

    /** Refuses an instant that is too far off to reckon with. */
    public static Instant checkInstant(String field, Instant instant) {
        if (instant.isBefore(Instant.EPOCH) || instant.isAfter(LATEST)) {
            throw ProblemException.invalid(field, "must be between the years 1970 and 9000");
        }
        return instant;
    }

    /** Refuses the parameters {@code from} and {@code to} unless they span at most a year. */
    public static void checkRange(Instant from, Instant to) {
        if (to.isBefore(checkInstant("from", from)) || to.isAfter(from.plusSeconds(MAX_SECONDS))) {
            throw ProblemException.invalid("to", "must be from 0 to 366 days after from");
        }
    }

    /** An optional list of ids, without repeats. */
    public static List<Long> ids(@Nullable List<Long> ids) {
        return ids == null ? List.of() : ids.stream().distinct().toList();
    }
}
