package io.signfleet.service.discovery;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.content.Colors;
import io.signfleet.service.api.Api;
import io.signfleet.service.api.Page;
import io.signfleet.service.api.Paging;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Topic;
import io.signfleet.service.node.Errands;
import io.signfleet.service.screen.Screen;
import io.signfleet.service.screen.ScreenInput;
import io.signfleet.service.screen.Screens;
import io.signfleet.transport.LinkAddress;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/found")
@Tag(name = "Search")
class FoundResource {

    /** What is left out is as the card reported it. */
    record AdoptionInput(
            @NotBlank @Size(max = Api.MAX_NAME) String name,
            @Size(max = 40) @Nullable String model,
            @Nullable Integer width,
            @Nullable Integer height,
            @Nullable Colors colors,
            @Size(max = 64) @Nullable String timeZone,
            @Size(max = Api.MAX_TAGS) List<@NotBlank @Size(max = Api.MAX_TAG) String> tags) {}

    record IdentifyInput(
            @Size(max = Api.MAX_NAME) @Nullable String name,
            @Nullable Integer seconds) {}

    private final Database database;
    private final Screens screens;
    private final Errands errands;
    private final IdentifyErrand errand;

    FoundResource(Database database, Screens screens, Errands errands, IdentifyErrand errand) {
        this.database = database;
        this.screens = screens;
        this.errands = errands;
        this.errand = errand;
    }

    @GET
    @Needs(Right.ADMINISTER)
    @Operation(operationId = "listFound", summary = "List the cards that wait to be adopted")
    public Uni<Page<FoundCard>> list(@BeanParam @Valid Paging paging) {
        return database.transact(tx -> tx.page(FoundCard.class, paging, FoundCard.SELECT + "order by f.id"));
    }

    @POST
    @Path("{id}/adopt")
    @ResponseStatus(201)
    @Needs(Right.ADMINISTER)
    @Operation(operationId = "createScreenFromFound", summary = "Make a found card a screen")
    public Uni<Screen> adopt(long id, @NotNull @Valid AdoptionInput body) {
        return database.edit(
                Topic.FOUND,
                tx -> FoundCard.load(tx, id)
                        .chain(card -> screens.add(tx, screenOf(card, body)))
                        .call(() -> tx.update("delete from found_card where id = ?1", id)));
    }

    @POST
    @Path("{id}/identify")
    @APIResponse(responseCode = "204", description = "The name has been shown")
    @Needs(Right.ADMINISTER)
    @Operation(
            operationId = "identifyFound",
            summary = "Show a name on a found card; it answers once the name is gone again")
    public Uni<Void> identify(long id, @NotNull @Valid IdentifyInput body) {
        return database.transact(tx -> FoundCard.load(tx, id))
                .map(card -> new IdentifyErrand.ShowName(
                        card, requireNonNullElse(body.name, "#" + id), requireNonNullElse(body.seconds, 10)))
                .call(show -> errands.onLink(LinkAddress.parse(show.card().link()), errand, show.checked()))
                .replaceWithVoid();
    }

    @DELETE
    @Path("{id}")
    @Needs(Right.ADMINISTER)
    @Operation(operationId = "deleteFound", summary = "Take a card off the list, until it is found again")
    public Uni<Void> delete(long id) {
        return database.edit(
                Topic.FOUND,
                tx -> FoundCard.load(tx, id)
                        .call(() -> tx.update("delete from found_card where id = ?1", id))
                        .replaceWithVoid());
    }

    private static ScreenInput screenOf(FoundCard card, AdoptionInput given) {
        return new ScreenInput(
                given.name,
                requireNonNullElse(given.model, card.model()),
                card.link(),
                card.address(),
                side("width", given.width, card.width()),
                side("height", given.height, card.height()),
                requireNonNullElse(given.colors, requireNonNullElse(card.colors(), ScreenInput.DEFAULT_COLORS)),
                requireNonNullElse(given.timeZone, ScreenInput.DEFAULT_ZONE),
                given.tags,
                null,
                null,
                null);
    }

    private static int side(String field, @Nullable Integer given, @Nullable Integer reported) {
        return Optional.ofNullable(given)
                .or(() -> Optional.ofNullable(reported))
                .orElseThrow(() -> ProblemException.invalid(field, "must be given, as the card has not told it"));
    }
}
