package io.signfleet.service.job;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.Page;
import io.signfleet.service.api.Paging;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.targeting.Target;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path(Api.ROOT + "/jobs")
@Tag(name = "Jobs")
class JobResource {
    /** The types of job that can be asked for. Content comes from campaigns. */
    enum RequestedType {
        BRIGHTNESS
    }

    record JobInput(
            @NotNull RequestedType type,
            @NotNull @Min(0) @Max(100) Integer percent,
            @NotNull @Valid Target target) {}

    private final Database database;

    JobResource(Database database) {
        this.database = database;
    }

    @POST
    @ResponseStatus(201)
    @Operation(operationId = "createJob", summary = "Set the brightness of many screens")
    public Uni<Job> create(@NotNull @Valid JobInput body) {
        return database.edit(
                Topic.JOBS,
                tx -> body.target
                        .requireScreens(tx)
                        .map(screens -> screens.stream()
                                .map(id -> new Jobs.Wish(id, null, body.percent))
                                .toList())
                        .chain(wishes -> Jobs.start(
                                tx, JobType.BRIGHTNESS, Cause.OPERATOR, Optional.of(body.percent + "%"), wishes))
                        .chain(id -> load(tx, id.orElseThrow())));
    }

    @GET
    @Operation(operationId = "listJobs", summary = "List jobs, newest first")
    public Uni<Page<Job>> list(@BeanParam @Valid Paging paging) {
        // The page is cut first, so that only its own jobs have their tasks counted.
        return database.transact(tx -> tx.value(Long.class, "select count(*) from job")
                .chain(total -> tx.rows(
                                Job.class,
                                Job.SELECT
                                        + "where job.id in (select id from job order by id desc limit ?1 offset ?2) order by job.id desc",
                                paging.limit(),
                                paging.offset())
                        .map(jobs -> new Page<>(jobs, total))));
    }

    @GET
    @Path("{id}")
    @Operation(operationId = "getJob", summary = "Get a job and its progress")
    public Uni<Job> get(long id) {
        return database.transact(tx -> load(tx, id));
    }

    @GET
    @Path("{id}/tasks")
    @Operation(operationId = "listTasks", summary = "List a job's tasks, failed and waiting ones first")
    public Uni<Page<Task>> tasks(long id, @BeanParam @Valid Paging paging) {
        return database.transact(tx -> load(tx, id).chain(() -> tx.page(Task.class, paging, Task.SELECT, id)));
    }

    private static Uni<Job> load(Transaction tx, long id) {
        return tx.one(Job.class, "job", Job.SELECT + "where job.id = ?1", id);
    }
}
