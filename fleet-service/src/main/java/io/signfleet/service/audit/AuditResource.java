package io.signfleet.service.audit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.signfleet.service.api.Api;
import io.signfleet.service.api.Page;
import io.signfleet.service.api.Paging;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Database;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/audit")
@Tag(name = "Access")
class AuditResource {
    private static final Pattern SNAKE = Pattern.compile("_([a-z])");

    /**
     * One act.
     *
     * @param actor a user's or a token's name; null for Signfleet itself
     * @param changes by field, each with {@code from} and {@code to}. A secret has neither.
     */
    record AuditEntry(
            long id,
            Instant at,
            @Schema(nullable = true) @Nullable String actor,
            boolean byToken,

            @Schema(examples = {"created", "changed", "deleted"})
            String action,

            @Schema(examples = {"screen", "campaign"}) String kind,
            @Schema(nullable = true) @Nullable String subjectId,
            @Schema(nullable = true) @Nullable String name,

            @Schema(type = SchemaType.OBJECT, implementation = Map.class)
            JsonNode changes) {
        private AuditEntry spelledAsInTheApi() {
            return new AuditEntry(id, at, actor, byToken, action, kind, subjectId, name, camelCased(changes));
        }
    }

    /** Empty means any. */
    record Filter(
            @QueryParam("actor") @DefaultValue("") @Size(max = 300)
            String actor,

            @QueryParam("kind") @DefaultValue("") @Size(max = 40)
            String kind,

            @QueryParam("subjectId") @DefaultValue("") @Size(max = 64)
            String subjectId,

            @QueryParam("text") @DefaultValue("") @Size(max = 300)
            String text) {
        private Object[] parameters() {
            return Stream.of(actor, kind, subjectId, text)
                    .map(given -> given.replace('\0', '\uFFFD'))
                    .toArray();
        }
    }

    private final Database database;

    AuditResource(Database database) {
        this.database = database;
    }

    @GET
    @Needs(Right.ADMINISTER)
    @Operation(
            operationId = "listAuditEntries",
            summary = "List who changed what, newest first",
            description = "text is looked for in the actor's and the thing's name, in any letter case.")
    public Uni<Page<AuditEntry>> list(@BeanParam @Valid Filter filter, @BeanParam @Valid Paging paging) {
        return database.transact(tx -> tx.page(AuditEntry.class, paging, """
                        select id, at, actor, by_token, action, kind, subject_id, name, coalesce(changes, '{}') as changes
                        from audit_entry
                        where ?1 in ('', actor) and ?2 in ('', kind) and ?3 in ('', subject_id)
                            and strpos(lower(concat_ws(' ', actor, name)), lower(?4)) > 0
                        order by id desc
                        """, filter.parameters()))
                .map(page -> page.map(AuditEntry::spelledAsInTheApi));
    }

    private static JsonNode camelCased(JsonNode stored) {
        if (stored instanceof ObjectNode object) {
            ObjectNode renamed = object.objectNode();
            object.forEachEntry((key, value) -> renamed.set(
                    SNAKE.matcher(key).replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT)),
                    camelCased(value)));
            return renamed;
        }
        return stored instanceof ArrayNode array
                ? array.arrayNode()
                        .addAll(array.valueStream()
                                .map(AuditResource::camelCased)
                                .toList())
                : stored;
    }
}
