package io.signfleet.service.campaign;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.Blocking;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.planner.Facts;
import io.signfleet.service.program.Fit;
import io.signfleet.service.program.ProgramEntity;
import io.signfleet.service.schedule.Calendars;
import io.signfleet.service.schedule.Schedule;
import io.signfleet.service.schedule.Span;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/campaigns/dry-run")
@Tag(name = "Campaigns")
class DryRunResource {
    private static final Duration USUAL = Duration.ofDays(31);

    private final Database database;
    private final Clock clock;

    DryRunResource(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    @POST
    @Needs(Right.VIEW)
    @Operation(
            operationId = "dryRunCampaign",
            summary = "Tell what saving a campaign would do, and save nothing",
            description =
                    "id names the campaign that it would replace. Without from and to, it looks from now until 31 days "
                            + "after the campaign's start, and at most at the last year of that.")
    public Uni<DryRun> run(
            @QueryParam("id") @Nullable Long id,
            @QueryParam("from") @Nullable Instant from,
            @QueryParam("to") @Nullable Instant to,
            @NotNull @Valid CampaignInput body) {
        Instant now = clock.instant();
        Instant end = requireNonNullElse(
                to,
                Api.checkInstant("from", requireNonNullElse(from, startOf(body.schedule(), now)))
                        .plus(USUAL));
        // A campaign that is put off changes its screens before its new start too.
        Instant start = requireNonNullElse(
                from, Collections.max(List.of(now, Api.checkInstant("to", end).minusSeconds(Api.MAX_SECONDS))));
        Api.checkRange(start, end);
        long campaignId = requireNonNullElse(id, DryRun.NEW);
        return database.transact(tx -> (id == null ? Uni.createFrom().voidItem() : Campaign.own(tx, id))
                        .chain(() -> body.check(tx))
                        .chain(() -> body.target().screens(tx))
                        .chain(targeted -> gather(tx, campaignId, body, targeted, now, new Span(start, end))))
                .chain(Blocking::call);
    }

    /** Gives the work that is left, which needs no transaction. */
    private static Uni<Supplier<DryRun>> gather(
            Transaction tx, long id, CampaignInput input, List<Long> targeted, Instant now, Span range) {
        return Versions.screensOf(tx, id)
                .chain(before -> Facts.load(
                        tx, Stream.concat(before.stream(), targeted.stream()).toList()))
                .chain(facts -> tx.find(ProgramEntity.class, input.programId())
                        .chain(program -> Calendars.load(tx, Stream.of(input.schedule()))
                                .map(calendars -> new Facts.Entrant(
                                        id,
                                        input.name().strip(),
                                        input.priority(),
                                        calendars.timingOf(input.schedule()),
                                        program.zonesJson()))
                                .chain(draft -> Fit.misfits(tx, program, targeted)
                                        .map(misfits -> () ->
                                                DryRun.of(facts, draft, Set.copyOf(targeted), now, range, misfits)))));
    }

    /** Early enough for the first time zone to reach the start date. */
    private static Instant startOf(Schedule schedule, Instant now) {
        LocalDate first = schedule.startDate();
        return first == null
                ? now
                : Collections.max(List.of(now, first.atStartOfDay().toInstant(ZoneOffset.MAX)));
    }
}
