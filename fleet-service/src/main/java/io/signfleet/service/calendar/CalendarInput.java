package io.signfleet.service.calendar;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.signfleet.service.api.Api;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.schedule.CalendarEntry;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;

@JsonIgnoreProperties({"id", "notes", "version"})
record CalendarInput(
        @NotBlank @Size(max = Api.MAX_NAME) String name,
        @Size(max = MAX_ENTRIES) List<@Valid CalendarEntry> entries) {

    static final int MAX_ENTRIES = 5000;
    private static final int MAX_RULES = 500;

    CalendarInput {
        entries = requireNonNullElse(entries, List.of());
    }

    CalendarInput checked() {
        checkSize("entries", entries);
        for (int i = 0; i < entries.size(); i++) {
            entries.get(i).check("entries[" + i + "].");
        }
        return this;
    }

    static void checkSize(String field, List<CalendarEntry> entries) {
        if (entries.size() > MAX_ENTRIES
                || entries.stream().filter(entry -> entry.rrule() != null).count() > MAX_RULES) {
            throw ProblemException.invalid(
                    field,
                    "is too much for one calendar, which holds %d entries, %d of them with a rule; split it"
                            .formatted(MAX_ENTRIES, MAX_RULES));
        }
    }
}
