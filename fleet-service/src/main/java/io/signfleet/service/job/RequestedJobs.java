package io.signfleet.service.job;

import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.Models;
import io.signfleet.service.api.Api;
import io.signfleet.service.api.Blocking;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.json.Names;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;

/** Starts the jobs that operators ask for, or refuses one as a whole before any screen is touched. */
final class RequestedJobs {
    private static final String BRIGHTNESS = Names.of(TaskType.BRIGHTNESS);

    /** One of the screens that are alike in all that matters here. */
    private record Example(String name, String model, int width, int height, Colors colors) {}

    private RequestedJobs() {}

    /** Gives the job's id. */
    static Uni<Long> start(Transaction tx, JobInput input) {
        return input.target()
                .requireScreens(tx)
                .chain(screens -> input.type().equals(BRIGHTNESS)
                        ? brightness(tx, input, screens)
                        : maintenance(tx, input, screens));
    }

    private static Uni<Long> brightness(Transaction tx, JobInput input, List<Long> screenIds) {
        Integer percent = input.percent();
        if (percent == null) {
            throw ProblemException.invalid("percent", "must not be null");
        }
        if (!input.settings().isEmpty()) {
            throw ProblemException.invalid("settings", "are for maintenance; brightness takes percent");
        }
        List<Jobs.Wish> wishes =
                screenIds.stream().map(id -> new Jobs.Wish(id, null, percent)).toList();
        return Jobs.start(tx, TaskType.BRIGHTNESS, Cause.OPERATOR, Optional.of(percent + "%"), wishes)
                .map(Optional::orElseThrow);
    }

    private static Uni<Long> maintenance(Transaction tx, JobInput input, List<Long> screenIds) {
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
                .invoke(actions -> actions.forEach(action -> checkCare(action, input, screenIds)))
                .chain(actions -> insert(tx, input, screenIds, actions));
    }

    private static void checkCare(Action action, JobInput input, List<Long> screenIds) {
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

    private static Uni<Long> insert(Transaction tx, JobInput input, List<Long> screenIds, List<Action> actions) {
        boolean repeatable = actions.stream().allMatch(Action::repeatable);
        boolean wakes = actions.stream().allMatch(Action::wakes);
        return tx.value(
                        Long.class,
                        "insert into job (type, cause, settings) values (?1, ?2, cast(cast(?3 as text) as jsonb)) returning id",
                        input.type(),
                        Cause.OPERATOR,
                        input.settings().toString())
                .call(jobId -> tx.update("""
                        insert into task (job_id, type, screen_id, is_current, repeatable, wakes)
                        select ?1, ?2, unnest(cast(?3 as bigint[])), false, ?4, ?5
                        """, jobId, TaskType.MAINTENANCE, screenIds, repeatable, wakes));
    }
}
