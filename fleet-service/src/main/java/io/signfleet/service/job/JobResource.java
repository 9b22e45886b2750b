package io.signfleet.service.job;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.Page;
import io.signfleet.service.api.Paging;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.audit.Audit;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.targeting.Reach;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.function.BiFunction;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path(Api.ROOT + "/jobs")
@Tag(name = "Jobs")
class JobResource {
    enum JobFilter {
        ALL("true"),
        /** Those that somebody's edit or request started, and that Signfleet did not start by itself. */
        REQUESTED("cause not in ('schedule', 'restore', 'rollout')"),
        UNFINISHED("id in (select job_id from task where status in ('waiting', 'running') or status = 'held')");

        private final String condition;

        JobFilter(String condition) {
            this.condition = condition;
        }
    }

    private final Database database;
    private final RequestedJobs requested;
    private final Overrides overrides;

    JobResource(Database database, RequestedJobs requested, Overrides overrides) {
        this.database = database;
        this.requested = requested;
        this.overrides = overrides;
    }

    @POST
    @ResponseStatus(201)
    @Needs(Right.OPERATE)
    @Operation(operationId = "createJob", summary = "Set the brightness or power of screens, or do maintenance on them")
    public Uni<Job> create(@NotNull @Valid JobInput body) {
        return database.edit(Topic.JOBS, tx -> requested.start(tx, body).chain(id -> Job.load(tx, id)));
    }

    @POST
    @Path("{id}/pause")
    @Needs(Right.OPERATE)
    @Operation(operationId = "pauseJob", summary = "Start no more of a rollout, or of maintenance")
    public Uni<Job> pause(long id) {
        return steer(id, "paused", Steering::pause);
    }

    @POST
    @Path("{id}/resume")
    @Needs(Right.OPERATE)
    @Operation(operationId = "resumeJob", summary = "Go on with a paused job, in spite of its failures so far")
    public Uni<Job> resume(long id) {
        return steer(id, "resumed", Steering::resume);
    }

    @POST
    @Path("{id}/retry")
    @Needs(Right.OPERATE)
    @Operation(operationId = "retryJob", summary = "Try the failed screens again, and go on")
    public Uni<Job> retry(long id) {
        return steer(id, "retried", Steering::retry);
    }

    @POST
    @Path("{id}/cancel")
    @Needs(Right.OPERATE)
    @Operation(operationId = "cancelJob", summary = "Cancel what has not begun of a rollout, or of maintenance")
    public Uni<Job> cancel(long id) {
        return steer(id, "cancelled", Steering::cancel);
    }

    @POST
    @Path("{id}/release")
    @Needs(Right.OPERATE)
    @Operation(
            operationId = "releaseJob",
            summary = "Hand the screens of a brightness or power job back to their plans")
    public Uni<Job> release(long id) {
        return steer(id, "released", (tx, job) -> {
            if (!RequestedJobs.isManual(job.type())) {
                throw ProblemException.conflict("id", "only a job for brightness or power holds its screens");
            }
            return (job.rollout() == null ? Uni.createFrom().voidItem() : Steering.cancel(tx, job))
                    .chain(() -> overrides.releaseJob(tx, id));
        });
    }

    @GET
    @Needs(Right.VIEW)
    @Operation(operationId = "listJobs", summary = "List jobs, newest first")
    public Uni<Page<Job>> list(
            @QueryParam("only") @DefaultValue("all") JobFilter only, @BeanParam @Valid Paging paging) {
        return database.transact(tx -> {
            // The page is cut first, so that only its own jobs have their tasks counted.
            String ids = "select id from job where " + only.condition + " and "
                    + Reach.of(tx).seesJob("id");
            return tx.value(Long.class, "select count(*) from (" + ids + ") listed")
                    .chain(total -> tx.rows(
                                    Job.class,
                                    Job.select(tx) + "where job.id in (" + ids
                                            + " order by id desc limit ?1 offset ?2) order by job.id desc",
                                    paging.limit(),
                                    paging.offset())
                            .map(jobs -> new Page<>(jobs, total)));
        });
    }

    @GET
    @Path("{id}")
    @Needs(Right.VIEW)
    @Operation(operationId = "getJob", summary = "Get a job and its progress")
    public Uni<Job> get(long id) {
        return database.transact(tx -> Job.load(tx, id));
    }

    @GET
    @Path("{id}/tasks")
    @Needs(Right.VIEW)
    @Operation(operationId = "listTasks", summary = "List a job's tasks, failed and waiting ones first")
    public Uni<Page<Task>> tasks(long id, @BeanParam @Valid Paging paging) {
        return database.transact(tx ->
                Job.load(tx, id).chain(() -> tx.page(Task.class, paging, Task.ofJob(tx.caller()), id)));
    }

    private Uni<Job> steer(long id, String action, BiFunction<Transaction, Job, Uni<?>> how) {
        return database.edit(
                Topic.JOBS,
                tx -> Job.load(tx, id)
                        .call(() -> Reach.requireScreens(tx, "select screen_id from task where job_id = ?1", id))
                        .call(job -> how.apply(tx, job))
                        .call(job -> Audit.note(tx, action, "job", id, requireNonNullElse(job.subject(), job.type())))
                        .chain(() -> Job.load(tx, id)));
    }
}
