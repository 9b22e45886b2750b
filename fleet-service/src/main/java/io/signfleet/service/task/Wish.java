package io.signfleet.service.task;

import org.jspecify.annotations.Nullable;

/**
 * What one screen should have.
 *
 * @param content a digest in the content table; null for nothing
 * @param timetable a digest in the timetable table
 * @param wakes whether it is worth trying on a screen that is offline, as one in standby may be
 */
public record Wish(
        long screenId,
        @Nullable String content,
        @Nullable String timetable,
        @Nullable Setting setting,
        @Nullable Long emergencyId,
        boolean wakes) {
    /** The columns of {@code task} that hold it. */
    public static final String COLUMNS = "screen_id, content, timetable, setting, emergency_id, wakes";
}
