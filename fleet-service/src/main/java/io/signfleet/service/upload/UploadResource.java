package io.signfleet.service.upload;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.Page;
import io.signfleet.service.api.Paging;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.audit.Audit;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Topic;
import io.signfleet.service.settings.Secrets;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseHeader;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path(Api.FILES)
@Tag(name = "Files")
class UploadResource {
    private static final long MAX_TOTAL_BYTES = 1L << 30;

    private static final String SELECT = "select id, length(bytes) as bytes from upload ";

    /** Its id is the SHA-256 of its bytes, so the same file is stored once. */
    record StoredFile(String id, int bytes) {}

    private final Database database;

    UploadResource(Database database) {
        this.database = database;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @ResponseStatus(201)
    @Needs(Right.OPERATE)
    @Operation(operationId = "createFile", summary = "Store a picture, font or firmware, given as the body")
    public Uni<StoredFile> create(byte @Nullable [] body) {
        if (body == null || body.length == 0) {
            throw ProblemException.invalid(
                    "body", "is empty; send the file's bytes with Content-Type: application/octet-stream");
        }
        String insert = "insert into upload values (encode(sha256(?1), 'hex'), ?1) on conflict do nothing";
        return database.transact(tx -> tx.update(insert, (Object) body)
                .chain(() -> tx.value(Long.class, "select sum(length(bytes)) from upload"))
                .invoke(total -> {
                    if (total > MAX_TOTAL_BYTES) {
                        throw ProblemException.conflict(
                                "body", "would take the stored files past 1 GiB; delete some first");
                    }
                })
                .replaceWith(new StoredFile(Secrets.sha256(body), body.length))
                .call(file -> Audit.note(tx, "created", "file", file.id, "")));
    }

    @GET
    @Needs(Right.VIEW)
    @Operation(operationId = "listFiles", summary = "List the stored files")
    public Uni<Page<StoredFile>> list(@BeanParam @Valid Paging paging) {
        return database.transact(tx -> tx.page(StoredFile.class, paging, SELECT + "order by id"));
    }

    @GET
    @Path("{id:[0-9a-f]+}")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    @ResponseHeader(name = "Content-Disposition", value = "attachment")
    @Needs(Right.VIEW)
    @Operation(operationId = "getFile", summary = "Get a file's bytes")
    public Uni<byte[]> get(String id) {
        return database.transact(tx -> Uploads.byId(tx, Set.of(id)))
                .map(files -> files.get(id))
                .onItem()
                .ifNull()
                .failWith(() -> ProblemException.notFound("file", id));
    }

    @DELETE
    @Path("{id:[0-9a-f]+}")
    @Needs(Right.OPERATE_FLEET)
    @Operation(operationId = "deleteFile", summary = "Delete a file that no program, screen or unfinished job needs")
    public Uni<Void> delete(String id) {
        return database.edit(
                Topic.PROGRAMS,
                tx -> tx.value(Boolean.class, """
                        select exists (select from program where strpos(cast(zones as text), '"' || ?1 || '"') > 0)
                            or exists (select from content where strpos(cast(programs as text), '"' || ?1 || '"') > 0
                                and digest in (select shown from screen_state union select content from task where is_current))
                            or exists (select from job j join task t on t.job_id = j.id
                                where j.settings ->> 'file' = ?1 and t.finished_at is null)
                        """, id)
                        .chain(used -> {
                            if (used) {
                                throw ProblemException.conflict(
                                        "id", "this file is in use by a program, a screen or a job");
                            }
                            return tx.update("delete from upload where id = ?1", id);
                        })
                        .invoke(deleted -> {
                            if (deleted == 0) {
                                throw ProblemException.notFound("file", id);
                            }
                        })
                        .call(() -> Audit.note(tx, "deleted", "file", id, ""))
                        .replaceWithVoid());
    }
}
