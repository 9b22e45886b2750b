package io.signfleet.service.agenda;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.Blocking;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.planner.Facts;
import io.signfleet.service.targeting.Reach;
import io.smallrye.mutiny.Uni;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/agenda")
@Tag(name = "Campaigns")
class AgendaResource {
    private static final int MAX_DAYS = 62;

    private final Database database;

    AgendaResource(Database database) {
        this.database = database;
    }

    @GET
    @Needs(Right.VIEW)
    @Operation(
            operationId = "getAgenda",
            summary =
                    "Tell what wins and what is hidden on a screen, a group or all screens, from one day to before another")
    public Uni<Agenda> get(
            @QueryParam("from") @NotNull LocalDate from,
            @QueryParam("to") @NotNull LocalDate to,
            @QueryParam("screenId") @Nullable Long screenId,
            @QueryParam("groupId") @Nullable Long groupId) {
        Api.checkInstant("from", from.atStartOfDay().toInstant(ZoneOffset.UTC));
        if (!to.isAfter(from) || to.isAfter(from.plusDays(MAX_DAYS))) {
            throw ProblemException.invalid("to", "must be from 1 to " + MAX_DAYS + " days after from");
        }
        if (screenId != null && groupId != null) {
            throw ProblemException.invalid("groupId", "stands in place of screenId; give one of the two");
        }
        return database.transact(tx -> screenId != null
                        ? Facts.loadOne(tx, screenId)
                        : screensOf(tx, groupId).chain(screenIds -> Facts.load(tx, screenIds)))
                .chain(facts -> Blocking.call(() -> Agenda.of(facts, from, to)));
    }

    private static Uni<List<Long>> screensOf(Transaction tx, @Nullable Long groupId) {
        return groupId == null
                ? tx.values(
                        Long.class, "select id from screen where " + tx.caller().reaches("id"))
                : tx.one(
                                Object.class,
                                "group",
                                "select id from screen_group where id = ?1 and "
                                        + Reach.of(tx).seesGroup("id"),
                                groupId)
                        .chain(() -> tx.values(
                                Long.class, "select screen_id from group_member where group_id = ?1", groupId));
    }
}
