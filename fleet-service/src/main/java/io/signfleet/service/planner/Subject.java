package io.signfleet.service.planner;

import io.signfleet.service.database.Transaction;
import io.signfleet.service.routine.Location;
import io.signfleet.service.targeting.Target;
import io.signfleet.service.task.Setting;
import io.signfleet.service.task.TaskType;
import io.signfleet.service.task.Wish;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A screen as the planner sees it: all that targets it, and what it has been told so far.
 *
 * @param versionIds rows of the campaign table, which during a rollout may be a campaign's earlier version
 * @param planIds the one with the last word first
 * @param emergencyIds the newest first
 */
public record Subject(
        long id,
        String name,
        String model,
        ZoneId timeZone,
        @Nullable Location location,
        @Nullable Long fallbackProgramId,
        @Nullable Boolean panelOn,
        List<Long> versionIds,
        List<Long> planIds,
        List<Long> emergencyIds,
        Map<TaskType, Manual> overrides,
        Map<TaskType, Wish> current) {
    /** What a manual job asks. See the override table. */
    record Manual(Setting setting, @Nullable Instant until, boolean overPlan) {
        boolean holdsAt(Instant now, boolean hasPlan) {
            return until == null ? overPlan || !hasPlan : now.isBefore(until);
        }
    }

    static Uni<List<Subject>> load(Transaction tx, Collection<Long> screenIds) {
        return tx.rowsOf(Subject.class, """
                select s.id, s.name, s.model, s.time_zone, s.fallback_program_id, st.panel_on,
                    case when s.latitude is not null then json_build_object('latitude', s.latitude, 'longitude', s.longitude) end
                        as location,
                    coalesce(c.ids, '{}') as version_ids, coalesce(p.ids, '{}') as plan_ids, coalesce(e.ids, '{}') as emergency_ids,
                    coalesce(o.by_type, '{}') as overrides, coalesce(t.by_type, '{}') as current
                from screen s
                    join screen_state st on st.screen_id = s.id
                    left join (
                        select screen_id, array_agg(campaign_id order by campaign_id) as ids
                        from campaign_member where screen_id = any(?1) group by screen_id) c on c.screen_id = s.id
                    left join (
                        select screen_id, array_agg(id order by priority desc, id desc) as ids
                        from plan, %1$s group by screen_id) p on p.screen_id = s.id
                    left join (
                        select screen_id, array_agg(id order by id desc) as ids
                        from emergency, %1$s group by screen_id) e on e.screen_id = s.id
                    left join (
                        select screen_id,
                            json_object_agg(type, json_build_object('setting', setting, 'until', until, 'over_plan', over_plan))
                                as by_type
                        from override where screen_id = any(?1) group by screen_id) o on o.screen_id = s.id
                    left join (
                        select task.screen_id, json_object_agg(type, wish) as by_type
                        from task, lateral (select %2$s) wish
                        where is_current and task.screen_id = any(?1) group by task.screen_id) t on t.screen_id = s.id
                where s.id = any(?1) order by s.id
                """.formatted(Target.SCREENS, Wish.COLUMNS), screenIds);
    }

    Optional<Setting> currentSetting(TaskType type) {
        return Optional.ofNullable(current.get(type)).map(Wish::setting);
    }
}
