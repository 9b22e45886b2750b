package io.signfleet.service.job;

import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.Models;
import io.signfleet.service.api.Api;
import io.signfleet.service.api.Blocking;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.caller.Caller;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.json.Names;
import io.signfleet.service.planner.Planner;
import io.signfleet.service.task.Cause;
import io.signfleet.service.task.Jobs;
import io.signfleet.service.task.Maintenance;
import io.signfleet.service.task.Setting;
import io.signfleet.service.task.TaskType;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.util.List;
import java.util.Optional;

/** Starts the jobs that operators ask for, or refuses one as a whole before any screen is touched. */
@ApplicationScoped
class RequestedJobs {
    private static final String BRIGHTNESS = Names.of(TaskType.BRIGHTNESS);
    private static final String POWER = Names.of(TaskType.POWER);

    /** One of the screens that are alike in all that matters here. */
    private record Example(String name, String model, int width, int height, Colors colors) {}

    private final Planner planner;
    private final Rollouts rollouts;
    private final Clock clock;

    RequestedJobs(Planner planner, Rollouts rollouts, Clock clock) {
        this.planner = planner;
        this.rollouts = rollouts;
        this.clock = clock;
    }

    static boolean isManual(String type) {
        return type.equals(BRIGHTNESS) || type.equals(POWER);
    }

    /** Gives the job's id. */
    Uni<Long> start(Transaction tx, JobInput input) {
        Staging staging = input.rollout();
        return input.target()
                .requireScreens(tx)
                .chain(screens -> input.type().equals(BRIGHTNESS)
                        ? brightness(tx, input, screens)
                        : actionsFor(tx, input, screens)
                                .chain(actions -> actions.get(0) instanceof Action.Power power
                                        ? power(tx, input, screens, power.on())
                                        : maintenance(tx, input, screens, actions)))
                .call(jobId -> staging == null
                        ? Uni.createFrom().voidItem()
                        : rollouts.stage(tx, jobId, Optional.empty(), staging));
    }

    private Uni<Long> brightness(Transaction tx, JobInput input, List<Long> screenIds) {
        Integer percent = input.percent();
        if (percent == null) {
            throw ProblemException.invalid("percent", "must not be null");
        }
        if (!input.settings().isEmpty()) {
            throw ProblemException.invalid("settings", "are for maintenance; brightness takes percent");
        }
        return manual(tx, input, screenIds, TaskType.BRIGHTNESS, new Setting.Fixed(percent), percent + "%");
    }

    private Uni<Long> power(Transaction tx, JobInput input, List<Long> screenIds, boolean on) {
        return tx.values(String.class, """
                        select name from screen join screen_state on screen_id = id
                        where id = any(?1) and emergency_id is not null and not ?2 limit 1
                        """, screenIds, on).chain(names -> {
            if (!names.isEmpty()) {
                throw ProblemException.conflict(
                        "target", "screen \"" + names.get(0) + "\" has an emergency on; clear that first");
            }
            return manual(tx, input, screenIds, TaskType.POWER, Setting.Power.kept(on), on ? "on" : "off");
        });
    }

    private Uni<Long> manual(
            Transaction tx, JobInput input, List<Long> screenIds, TaskType type, Setting setting, String subject) {
        var manual = new Overrides.Manual(
                setting,
                Api.end(input.until(), input.seconds(), clock.instant()).orElse(null));
        return Jobs.create(tx, input.type(), Cause.OPERATOR, Optional.of(subject), manual)
                .call(jobId -> input.rollout() != null
                        ? Rollouts.addStages(tx, jobId, screenIds)
                        : Overrides.apply(tx, jobId, screenIds)
                                .chain(() -> planner.planInto(tx, screenIds, type, jobId)));
    }

    private static Uni<List<Action>> actionsFor(Transaction tx, JobInput input, List<Long> screenIds) {
        if (input.percent() != null) {
            throw ProblemException.invalid("percent", "is for jobs of the type brightness");
        }
        Api.checkStorable("settings", input.settings());
        return Maintenance.load(tx, input.type(), input.settings())
                .chain(asked -> examples(tx, screenIds)
                        .chain(examples -> Blocking.call(() -> examples.stream()
                                .map(screen -> asked.actionFor(
                                        screen.name,
                                        Models.named(screen.model),
                                        new Panel(screen.width, screen.height, screen.colors)))
                                .toList())))
                .invoke(actions -> actions.forEach(action -> checkCare(tx.caller(), action, input, screenIds)));
    }

    private static void checkCare(Caller caller, Action action, JobInput input, List<Long> screenIds) {
        if (action.danger().isPresent() || action instanceof Action.Command) {
            caller.require(Right.ADMINISTER);
        }
        if (screenIds.size() > 1 && (action instanceof Action.Command || action instanceof Action.Network)) {
            throw ProblemException.invalid(
                    "target", "must be one screen for this type of job, not " + screenIds.size());
        }
        if (action.danger().isPresent() && !input.confirm()) {
            throw ProblemException.invalid(
                    "confirm", "must be true, as this job " + action.danger().get());
        }
    }

    private static Uni<List<Example>> examples(Transaction tx, List<Long> screenIds) {
        return tx.rows(Example.class, """
                select distinct on (model, width, height, colors) name, model, width, height, colors
                from screen where id = any(?1) order by model, width, height, colors, id
                """, screenIds);
    }

    private static Uni<Long> maintenance(Transaction tx, JobInput input, List<Long> screenIds, List<Action> actions) {
        if (input.until() != null || input.seconds() != null) {
            throw ProblemException.invalid(
                    input.until() != null ? "until" : "seconds",
                    "is for brightness and power; maintenance happens once");
        }
        boolean repeatable = actions.stream().allMatch(Action::repeatable);
        boolean disturbs = actions.stream().anyMatch(Action::disturbs);
        return Jobs.create(tx, input.type(), Cause.OPERATOR, Optional.empty(), input.settings())
                .call(jobId -> tx.update("""
                        insert into task (job_id, type, screen_id, is_current, repeatable, disturbs)
                        select ?1, ?2, unnest(cast(?3 as bigint[])), false, ?4, ?5
                        """, jobId, TaskType.MAINTENANCE, screenIds, repeatable, disturbs));
    }
}
