package io.signfleet.service.screen;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.Blocking;
import io.signfleet.service.api.Page;
import io.signfleet.service.api.Paging;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.schedule.Calendars;
import io.signfleet.service.schedule.Schedule;
import io.signfleet.service.schedule.Span;
import io.signfleet.service.schedule.Timeline;
import io.signfleet.service.schedule.Timeline.Contender;
import io.signfleet.service.schedule.Timeline.Stretch;
import io.smallrye.mutiny.Uni;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.ROOT + "/screens/{id}/timeline")
@Tag(name = "Screens")
class TimelineResource {
    private static final Duration LONGEST = Duration.ofDays(366);
    private static final Instant LATEST = Instant.parse("9000-01-01T00:00:00Z");

    private final Database database;

    TimelineResource(Database database) {
        this.database = database;
    }

    @GET
    @Operation(operationId = "getTimeline", summary = "Tell which campaigns a screen shows when")
    public Uni<Page<Stretch>> get(
            long id,
            @QueryParam("from") @NotNull Instant from,
            @QueryParam("to") @NotNull Instant to,
            @QueryParam("limit") @DefaultValue("10000") @Min(0) @Max(10_000) int limit,
            @QueryParam("offset") @DefaultValue("0") @Min(0) int offset) {
        if (from.isBefore(Instant.EPOCH) || from.isAfter(LATEST)) {
            throw ProblemException.invalid("from", "must be between the years 1970 and 9000");
        }
        if (to.isBefore(from) || to.isAfter(from.plus(LONGEST))) {
            throw ProblemException.invalid("to", "must be from 0 to " + LONGEST.toDays() + " days after from");
        }
        return database.transact(tx -> tx.find(ScreenEntity.class, id)
                        .chain(screen -> contenders(tx, id)
                                .chain(contenders -> Blocking.call(() ->
                                        Timeline.of(contenders, ZoneId.of(screen.timeZone), new Span(from, to))))))
                .map(new Paging(limit, offset)::cut);
    }

    private static Uni<List<Contender>> contenders(Transaction tx, long screenId) {
        return tx.rows(Row.class, """
                select id, priority, schedule from campaign
                where id in (select campaign_id from campaign_member where screen_id = ?1)
                """, screenId)
                .chain(rows -> Calendars.load(tx, rows.stream().map(Row::schedule))
                        .map(calendars -> rows.stream()
                                .map(row -> new Contender(row.id, row.priority, calendars.timingOf(row.schedule)))
                                .toList()));
    }

    private record Row(long id, int priority, Schedule schedule) {}
}
