package io.signfleet.service.job;

import io.signfleet.service.database.Transaction;
import io.signfleet.service.planner.Planner;
import io.signfleet.service.task.Cause;
import io.signfleet.service.task.Setting;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Manual brightness and power, which hold a screen against its plans until they end or are released. */
@ApplicationScoped
public class Overrides {
    /** The settings of such a job. */
    record Manual(Setting setting, @Nullable Instant until) {}

    private final Planner planner;

    Overrides(Planner planner) {
        this.planner = planner;
    }

    /** Hands a screen back to its plans. */
    public Uni<?> releaseScreen(Transaction tx, long screenId) {
        return release(tx, "screen_id", screenId);
    }

    /** Hands back the screens that this job still holds. */
    Uni<?> releaseJob(Transaction tx, long jobId) {
        return release(tx, "job_id", jobId);
    }

    /** Holds the screens to what this job asks. They are yet to be planned. */
    static Uni<?> apply(Transaction tx, long jobId, List<Long> screenIds) {
        return tx.update("""
                insert into override (screen_id, type, setting, job_id, until, over_plan)
                select st.screen_id, job.type, job.settings -> 'setting', job.id, cast(job.settings ->> 'until' as timestamptz),
                    case job.type when 'power' then st.power_plan_id else st.brightness_plan_id end is not null
                from job, screen_state st where job.id = ?1 and st.screen_id = any(?2)
                on conflict (screen_id, type) do update set (setting, job_id, until, over_plan)
                    = (excluded.setting, excluded.job_id, excluded.until, excluded.over_plan)
                """, jobId, screenIds);
    }

    private Uni<?> release(Transaction tx, String column, long id) {
        return tx.values(Long.class, "delete from override where " + column + " = ?1 returning screen_id", id)
                .call(screens -> Planner.touch(tx, screens))
                .chain(screens -> planner.plan(tx, screens, Cause.RELEASE, Optional.empty()));
    }
}
