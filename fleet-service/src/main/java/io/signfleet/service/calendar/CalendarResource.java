package io.signfleet.service.calendar;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.Blocking;
import io.signfleet.service.api.Page;
import io.signfleet.service.api.Paging;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Precondition;
import io.signfleet.service.schedule.Calendar;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path(Api.ROOT + "/calendars")
@Tag(name = "Calendars")
class CalendarResource {
    private static final int MOST_DAYS = 366;

    private final Database database;
    private final CalendarStore store;

    CalendarResource(Database database, CalendarStore store) {
        this.database = database;
        this.store = store;
    }

    @GET
    @Needs(Right.VIEW)
    @Operation(operationId = "listCalendars", summary = "List calendars")
    public Uni<Page<StoredCalendar>> list(@BeanParam @Valid Paging paging) {
        return database.transact(tx -> tx.page(StoredCalendar.class, paging, StoredCalendar.SELECT + "order by id"));
    }

    @GET
    @Path("{id}")
    @Needs(Right.VIEW)
    @Operation(operationId = "getCalendar", summary = "Get a calendar")
    public Uni<StoredCalendar> get(long id) {
        return database.transact(tx -> StoredCalendar.load(tx, id));
    }

    @GET
    @Path("{id}/days")
    @Needs(Right.VIEW)
    @Operation(operationId = "listCalendarDays", summary = "List a calendar's days between two dates, both included")
    public Uni<Page<Calendar.Day>> days(
            long id,
            @QueryParam("from") @NotNull LocalDate from,
            @QueryParam("to") @NotNull LocalDate to,
            @QueryParam("limit") @DefaultValue("10000") @Min(0) @Max(10_000) int limit,
            @QueryParam("offset") @DefaultValue("0") @Min(0) int offset) {
        if (to.isBefore(from) || to.isAfter(from.plusDays(MOST_DAYS))) {
            throw ProblemException.invalid("to", "must be from 0 to " + MOST_DAYS + " days after from");
        }
        return get(id).chain(calendar ->
                        Blocking.call(() -> new Calendar(id, calendar.name(), calendar.entries()).days(from, to)))
                .map(new Paging(limit, offset)::cut);
    }

    @POST
    @ResponseStatus(201)
    @Needs(Right.OPERATE)
    @Operation(operationId = "createCalendar", summary = "Create a calendar")
    public Uni<StoredCalendar> create(@NotNull @Valid CalendarInput body) {
        return Blocking.call(body::checked).chain(store::create);
    }

    @PUT
    @Path("{id}")
    @Needs(Right.OPERATE)
    @Operation(operationId = "updateCalendar", summary = "Change a calendar, and what its campaigns' screens show")
    public Uni<StoredCalendar> update(long id, @BeanParam Precondition loaded, @NotNull @Valid CalendarInput body) {
        return Blocking.call(body::checked).chain(input -> store.update(id, loaded, name -> input));
    }

    @DELETE
    @Path("{id}")
    @Needs(Right.OPERATE)
    @Operation(operationId = "deleteCalendar", summary = "Delete a calendar that no campaign names")
    public Uni<Void> delete(long id) {
        return store.delete(id);
    }
}
