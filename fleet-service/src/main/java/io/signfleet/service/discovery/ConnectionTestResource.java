package io.signfleet.service.discovery;

import io.signfleet.content.Colors;
import io.signfleet.drivers.Sighting;
import io.signfleet.service.api.Api;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.node.Errands;
import io.signfleet.service.screen.Hardware;
import io.signfleet.service.screen.ScreenInput;
import io.signfleet.transport.LinkAddress;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/connection-tests")
@Tag(name = "Search")
class ConnectionTestResource {
    record ConnectionTestInput(
            @NotBlank @Size(max = 40) String model,
            @NotBlank @Size(max = 300) String link,
            @Nullable Integer address) {}

    /**
     * What is on a link.
     *
     * @param card whichever answered, which may be another model than was asked for
     * @param problem why none did, and what to try
     */
    record ConnectionTest(
            @Schema(nullable = true) @Nullable AnsweringCard card,
            @Schema(nullable = true) @Nullable String problem) {}

    /** What a card said of itself. */
    record AnsweringCard(
            String model,
            int address,
            @Schema(nullable = true) @Nullable String identity,
            @Schema(nullable = true) @Nullable Integer width,
            @Schema(nullable = true) @Nullable Integer height,
            @Schema(nullable = true) @Nullable Colors colors,
            @Schema(nullable = true) @Nullable String firmware) {
        static AnsweringCard of(Sighting card) {
            return new AnsweringCard(
                    card.model(),
                    card.address(),
                    card.identity().orElse(null),
                    card.width().isPresent() ? card.width().getAsInt() : null,
                    card.height().isPresent() ? card.height().getAsInt() : null,
                    card.colors().orElse(null),
                    card.firmware().orElse(null));
        }
    }

    private final Errands errands;
    private final ConnectionErrand errand;

    ConnectionTestResource(Errands errands, ConnectionErrand errand) {
        this.errands = errands;
        this.errand = errand;
    }

    @POST
    @Needs(Right.ADMINISTER)
    @Operation(
            operationId = "testConnection",
            summary = "Ask who is on a link, with harmless questions, and save nothing")
    public Uni<ConnectionTest> test(@NotNull @Valid ConnectionTestInput body) {
        Hardware hardware = new ScreenInput(
                        "", body.model, body.link, body.address, 1, 1, Colors.MONO, "UTC", List.of(), null, null, null)
                .hardware();
        return errands.onLink(
                LinkAddress.parse(hardware.link()),
                errand,
                new ConnectionErrand.TestConnection(hardware.model(), hardware.link(), hardware.address()));
    }
}
