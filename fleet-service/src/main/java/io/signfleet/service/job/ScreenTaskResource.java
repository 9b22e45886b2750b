package io.signfleet.service.job;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.Page;
import io.signfleet.service.api.Paging;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Database;
import io.signfleet.service.targeting.Reach;
import io.signfleet.service.task.Cause;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/screens/{id}/tasks")
@Tag(name = "Jobs")
class ScreenTaskResource {
    /** A job, and its task for this screen. */
    record ScreenTask(
            long jobId,
            String type,
            Cause cause,
            @Schema(nullable = true) @Nullable String subject,
            Instant createdAt,
            Task task) {}

    private final Database database;

    ScreenTaskResource(Database database) {
        this.database = database;
    }

    @GET
    @Needs(Right.VIEW)
    @Operation(operationId = "listScreenTasks", summary = "List all that was asked of a screen, newest first")
    public Uni<Page<ScreenTask>> list(long id, @BeanParam @Valid Paging paging) {
        return database.transact(tx -> Reach.requireScreen(tx, id)
                .chain(() -> tx.page(ScreenTask.class, paging, """
                        select job.id as job_id, job.type, job.cause, job.subject, job.created_at, to_json(own) as task
                        from (%s where t.screen_id = ?1) own join task using (id) join job on job.id = task.job_id
                        order by own.id desc
                        """.formatted(Task.SELECT), id)));
    }
}
