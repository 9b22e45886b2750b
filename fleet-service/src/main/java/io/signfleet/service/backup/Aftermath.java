package io.signfleet.service.backup;

import io.signfleet.service.database.Jdbc;
import io.signfleet.service.history.Chronicle;
import io.signfleet.service.json.Names;
import io.signfleet.service.task.Cause;
import io.signfleet.service.task.Setting;
import io.signfleet.service.task.Wish;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;

/** The cards have lived on since the backup. This leaves the service no belief about them that may have become false. */
final class Aftermath {
    private static final String CANCELLED = "A backup was restored before it had ended.";

    /**
     * As after a kill, the driver then examines the card. That also entitles it to clear the card, so one that Signfleet has
     * given nothing but emergencies is left out.
     */
    private static final String DISTRUST_MEMORY = """
            update screen_state st set delivering = true
            where exists (
                select from task
                where screen_id = st.screen_id and type = 'content' and emergency_id is null
                    and (is_current or attempts > 0)
                    and (content is not null or (timetable is not null and st.card_memory <> '')))
            """;

    /** One job for each type. A panel's power that was let go of is no longer ours to set. */
    private static final String ASK_AGAIN = """
            with ended as (
                update task set is_current = false
                where is_current and status in ('done', 'failed') and screen_id is not null
                    and setting ->> 'hold' is distinct from ?2
                returning type, %1$s),
            jobs as (
                insert into job (type, cause, settings) select type, ?1, '{}' from ended group by type returning id, type)
            insert into task (job_id, type, %1$s) select jobs.id, type, %1$s from ended join jobs using (type)
            """.formatted(Wish.COLUMNS);

    private Aftermath() {}

    static void settle(Jdbc jdbc, Instant takenAt) throws SQLException {
        // It may have been done since, and speech or a firmware update must not happen again weeks later.
        jdbc.run("""
                update task set status = 'cancelled', problem = ?1, finished_at = now(), progress = null
                where type = 'maintenance' and finished_at is null
                """, CANCELLED);
        jdbc.run("update task set status = 'waiting', progress = null where status = 'running'");
        jdbc.run(
                "update search set status = 'failed', problem = ?1, finished_at = now() where status = 'running'",
                CANCELLED);
        noteUnwatchedSince(jdbc, takenAt);
        jdbc.run(DISTRUST_MEMORY);
        jdbc.run(ASK_AGAIN, Names.of(Cause.RESTORE), Names.of(Setting.Hold.LET_GO));
        jdbc.run(
                "insert into audit_entry (by_token, action, kind, name) values (false, 'restored', 'backup', ?1)",
                BackupResource.fileName(takenAt));
    }

    /** Proof of play must not run on through the time that was lost. */
    private static void noteUnwatchedSince(Jdbc jdbc, Instant takenAt) throws SQLException {
        long[] screens =
                jdbc.texts("update screen_state set watched = false, doubted_since = null returning screen_id").stream()
                        .mapToLong(Long::parseLong)
                        .toArray();
        jdbc.run(Chronicle.RECORD, screens, takenAt.atOffset(ZoneOffset.UTC));
    }
}
