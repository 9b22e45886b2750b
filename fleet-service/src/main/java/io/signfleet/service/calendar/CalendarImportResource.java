package io.signfleet.service.calendar;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.Blocking;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Precondition;
import io.signfleet.service.schedule.CalendarEntry;
import io.smallrye.mutiny.Uni;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/calendars")
@Tag(name = "Calendars")
class CalendarImportResource {
    /** A calendar, and notes on what in its file was left out or changed. */
    record ImportedCalendar(long id, String name, List<CalendarEntry> entries, String version, List<String> notes) {
        static ImportedCalendar of(StoredCalendar calendar, IcsFile file) {
            return new ImportedCalendar(
                    calendar.id(), calendar.name(), calendar.entries(), calendar.version(), file.notes());
        }
    }

    private final CalendarStore store;

    CalendarImportResource(CalendarStore store) {
        this.store = store;
    }

    @POST
    @Path("import")
    @Consumes(MediaType.WILDCARD)
    @ResponseStatus(201)
    @Needs(Right.OPERATE)
    @Operation(
            operationId = "createCalendarFromFile",
            summary = "Create a calendar from an .ics file, given as the body")
    public Uni<ImportedCalendar> create(
            @QueryParam("name") @Size(max = Api.MAX_NAME) @Nullable String name,
            @QueryParam("charset") @Nullable String charset,
            byte @Nullable [] body) {
        return read(body, charset).chain(file -> {
            String chosen = given(name)
                    .or(file::name)
                    .orElseThrow(() -> ProblemException.invalid("name", "is needed, as the file has no X-WR-CALNAME"));
            return store.create(new CalendarInput(chosen, file.entries()))
                    .map(calendar -> ImportedCalendar.of(calendar, file));
        });
    }

    @PUT
    @Path("{id}/import")
    @Consumes(MediaType.WILDCARD)
    @Needs(Right.OPERATE)
    @Operation(operationId = "updateCalendarFromFile", summary = "Replace a calendar's entries with an .ics file's")
    public Uni<ImportedCalendar> update(
            long id,
            @BeanParam Precondition loaded,
            @QueryParam("name") @Size(max = Api.MAX_NAME) @Nullable String name,
            @QueryParam("charset") @Nullable String charset,
            byte @Nullable [] body) {
        return read(body, charset)
                .chain(file -> store.update(
                                id,
                                loaded,
                                kept -> new CalendarInput(given(name).orElse(kept), file.entries()))
                        .map(calendar -> ImportedCalendar.of(calendar, file)));
    }

    private static Uni<IcsFile> read(byte @Nullable [] body, @Nullable String charset) {
        return Blocking.call(() -> IcsFile.read(body == null ? new byte[0] : body, given(charset)));
    }

    private static Optional<String> given(@Nullable String parameter) {
        return Optional.ofNullable(parameter).map(IcsLine::oneLine).filter(text -> !text.isEmpty());
    }
}
