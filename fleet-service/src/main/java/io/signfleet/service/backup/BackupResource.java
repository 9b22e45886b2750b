package io.signfleet.service.backup;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.Problem;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.audit.Audit;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Database;
import io.signfleet.service.settings.DatabaseUrl;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.concurrent.Semaphore;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

@Path(Api.ROOT + "/backup")
@Tag(name = "Backup")
class BackupResource {
    private static final String ZIP = "application/zip";
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss'Z'").withZone(ZoneOffset.UTC);

    /** A download keeps one of the few workers for as long as its client takes. */
    private final Semaphore turn = new Semaphore(1);

    private final Database database;
    private final DatabaseUrl url;
    private final Clock clock;

    BackupResource(Database database, DatabaseUrl url, Clock clock) {
        this.database = database;
        this.url = url;
        this.clock = clock;
    }

    static String fileName(Instant takenAt) {
        return "signfleet-" + STAMP.format(takenAt) + ".zip";
    }

    @GET
    @Blocking
    @Produces(ZIP)
    @Needs(Right.ADMINISTER)
    @Operation(operationId = "downloadBackup", summary = "Give a backup of everything, as it is now")
    @APIResponse(
            responseCode = "200",
            description = "OK",
            content = @Content(mediaType = ZIP, schema = @Schema(type = SchemaType.STRING, format = "binary")))
    public RestResponse<StreamingOutput> download() {
        if (turn.availablePermits() == 0) {
            throw busy();
        }
        String name = fileName(clock.instant());
        // Before its first byte leaves, as half a backup tells secrets too.
        database.transact(tx -> Audit.note(tx, "downloaded", "backup", "", name))
                .await()
                .indefinitely();
        return RestResponse.ResponseBuilder.<StreamingOutput>ok(this::stream)
                .header("Content-Disposition", "attachment; filename=\"" + name + "\"")
                .header("Cache-Control", "no-store")
                .build();
    }

    private static ProblemException busy() {
        return new ProblemException(
                Problem.of(429, "Another backup is being downloaded. Try again when it has ended."));
    }

    /** The turn is taken only here, as an answer may never be written, and would then never give it back. */
    private void stream(OutputStream out) throws IOException {
        if (!turn.tryAcquire()) {
            throw busy();
        }
        try {
            Backup.write(url, out);
        } catch (SQLException e) {
            throw new IOException(e);
        } finally {
            turn.release();
        }
    }
}
