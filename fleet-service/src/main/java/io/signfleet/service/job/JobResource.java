package io.signfleet.service.job;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.Page;
import io.signfleet.service.api.Paging;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.json.Names;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path(Api.ROOT + "/jobs")
@Tag(name = "Jobs")
class JobResource {
    private final Database database;

    JobResource(Database database) {
        this.database = database;
    }

    @POST
    @ResponseStatus(201)
    @Operation(operationId = "createJob", summary = "Set the brightness of screens, or do maintenance on them")
    public Uni<Job> create(@NotNull @Valid JobInput body) {
        return database.edit(Topic.JOBS, tx -> RequestedJobs.start(tx, body).chain(id -> load(tx, id)));
    }

    @POST
    @Path("{id}/cancel")
    @Operation(operationId = "cancelJob", summary = "Cancel the maintenance that has not begun")
    public Uni<Job> cancel(long id) {
        return database.edit(
                Topic.JOBS,
                tx -> load(tx, id)
                        .invoke(job -> {
                            if (Names.parse(TaskType.class, job.type()).isPresent()) {
                                throw ProblemException.conflict(
                                        "id", "a job for " + job.type() + " ends when a newer one takes its place");
                            }
                        })
                        .chain(() -> tx.update("""
                        update task set status = 'cancelled', problem = 'It was cancelled.', finished_at = clock_timestamp()
                        where job_id = ?1 and status = 'waiting'
                        """, id))
                        .chain(() -> load(tx, id)));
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
