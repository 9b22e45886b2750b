package io.signfleet.service.preview;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.content.Colors;
import io.signfleet.content.ContentException;
import io.signfleet.content.Panel;
import io.signfleet.content.Program;
import io.signfleet.content.Values;
import io.signfleet.drivers.Model;
import io.signfleet.drivers.Models;
import io.signfleet.service.api.Api;
import io.signfleet.service.api.Blocking;
import io.signfleet.service.api.Page;
import io.signfleet.service.api.Problem;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Database;
import io.signfleet.service.program.Contents;
import io.signfleet.service.program.ZoneInput;
import io.signfleet.service.targeting.References;
import io.signfleet.service.value.ValueBoard;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/films")
@Tag(name = "Previews")
class FilmResource {
    /** Bounds the drawing for one request: four of the largest screens, or 200 of 320 by 128. */
    private static final long MAX_PIXELS = 4L * Panel.MAX_PIXELS;

    record ScreensInput(@NotNull @Size(max = 200) List<Long> screenIds) {}

    /** Screens that look alike share a film. */
    record SharedFilm(List<Long> screenIds, Film film) {}

    /** @param screenId whose values to show; without it, the fleet's */
    record DisplayInput(
            @NotNull String model,
            @NotNull Integer width,
            @NotNull Integer height,
            @NotNull Colors colors,
            @Nullable String timeZone,
            @Nullable Long screenId) {}

    record DraftInput(
            @NotNull List<@Valid ZoneInput> zones,
            @NotNull @Size(max = 32) List<@Valid DisplayInput> displays) {}

    /** One display's film, or else why it cannot show the zones. */
    record DraftFilm(
            @Schema(nullable = true) @Nullable Film film,
            @Schema(nullable = true) Problem.@Nullable FieldError misfit) {}

    /** @param valuesOf the screen whose values it shows, if it shows any and can be known to have them */
    private record Look(
            String digest,
            String model,
            Panel panel,
            ZoneId timeZone,
            @Nullable Long valuesOf,
            List<Long> screenIds) {}

    private final Database database;
    private final ValueBoard values;
    private final Clock clock;

    FilmResource(Database database, ValueBoard values, Clock clock) {
        this.database = database;
        this.values = values;
        this.clock = clock;
    }

    @POST
    @Path("screens")
    @Needs(Right.VIEW)
    @Operation(
            operationId = "filmScreens",
            summary = "Draw what some screens have confirmed",
            description = "Screens that hold nothing are left out. One that is offline shows no values.")
    public Uni<Page<SharedFilm>> screens(@NotNull @Valid ScreensInput body) {
        return database.transact(tx -> tx.rowsOf(
                                Look.class, """
                                select digest, model, json_build_object('width', width, 'height', height, 'colors', colors) as panel,
                                    time_zone, case when has_values and connection <> 'offline' then id end as values_of,
                                    array_agg(id) as screen_ids
                                from screen join screen_state on screen_id = id join content on digest = shown
                                where id = any(?1) and %s group by digest, model, width, height, colors, time_zone, values_of
                                """.formatted(tx.caller().reaches("id")), body.screenIds)
                        .invoke(looks -> checkSize("screenIds", looks.stream().map(Look::panel)))
                        .chain(looks -> Contents.load(
                                        tx, looks.stream().map(Look::digest).collect(Collectors.toSet()), Set.of())
                                .<Supplier<List<SharedFilm>>>map(contents -> () -> looks.stream()
                                        .flatMap(look -> film(look, contents).stream())
                                        .toList())))
                .chain(Blocking::call)
                .map(films -> new Page<>(films, films.size()));
    }

    @POST
    @Path("draft")
    @Needs(Right.VIEW)
    @Operation(operationId = "filmDraft", summary = "Draw zones that are not saved, on each of some displays")
    public Uni<Page<DraftFilm>> draft(@NotNull @Valid DraftInput body) {
        checkSize("displays", body.displays.stream().map(FilmResource::panelOf));
        List<Long> screenIds = body.displays.stream()
                .map(DisplayInput::screenId)
                .filter(Objects::nonNull)
                .toList();
        return database.transact(tx -> References.check(tx, "displays", References.Kind.SCREEN, screenIds)
                        .chain(() -> ZoneInput.load(tx, body.zones)))
                .chain(program -> Blocking.call(() -> body.displays.stream()
                        .map(display -> film(program, display))
                        .toList()))
                .map(films -> new Page<>(films, films.size()));
    }

    /** Empty if the screen was edited since, so that its content no longer fits. */
    private Optional<SharedFilm> film(Look look, Contents contents) {
        try {
            return Optional.of(new SharedFilm(
                    look.screenIds,
                    Film.of(
                            contents.programs(look.digest),
                            look.valuesOf == null ? Values.NONE : values.of(look.valuesOf),
                            Models.named(look.model),
                            look.panel,
                            clock.instant().atZone(look.timeZone))));
        } catch (ContentException misfit) {
            return Optional.empty();
        }
    }

    private DraftFilm film(Program program, DisplayInput display) {
        Model model = ProblemException.parse("displays", () -> Models.named(display.model));
        ZonedDateTime now = clock.instant().atZone(Api.timeZone(requireNonNullElse(display.timeZone, "UTC")));
        try {
            return new DraftFilm(
                    Film.of(List.of(program), values.of(display.screenId), model, panelOf(display), now), null);
        } catch (ContentException misfit) {
            return new DraftFilm(null, new Problem.FieldError(misfit.field(), misfit.problem()));
        }
    }

    private static Panel panelOf(DisplayInput display) {
        return ContentException.at("displays", () -> new Panel(display.width, display.height, display.colors));
    }

    private static void checkSize(String field, Stream<Panel> panels) {
        if (panels.mapToLong(panel -> (long) panel.width() * panel.height()).sum() > MAX_PIXELS) {
            throw ProblemException.invalid(
                    field, "have more than " + MAX_PIXELS + " pixels together; ask for fewer at once");
        }
    }
}
