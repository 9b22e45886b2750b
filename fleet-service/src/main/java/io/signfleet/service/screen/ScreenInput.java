package io.signfleet.service.screen;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.drivers.Model;
import io.signfleet.drivers.Models;
import io.signfleet.service.api.Api;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.json.Names;
import io.signfleet.transport.LinkAddress;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A screen as the API takes it. With no address it has the one that its model leaves the factory with. */
@JsonIgnoreProperties({"id", "version", "state"})
public record ScreenInput(
        @NotBlank @Size(max = Api.MAX_NAME) String name,

        @NotBlank @Size(max = 40) @Schema(examples = "BX-6K2")
        String model,

        @NotBlank @Size(max = 300) @Schema(examples = "tcp://192.0.2.7:5005")
        String link,

        @Nullable Integer address,
        @NotNull @Min(1) @Max(Panel.MAX_SIDE) Integer width,
        @NotNull @Min(1) @Max(Panel.MAX_SIDE) Integer height,
        @Schema(defaultValue = "red-green") Colors colors,
        @Size(max = 64) @Schema(defaultValue = "UTC") String timeZone,
        @Size(max = Api.MAX_TAGS) List<@NotBlank @Size(max = Api.MAX_TAG) String> tags,
        @Schema(nullable = true) @Nullable Long fallbackProgramId,

        @DecimalMin("-90") @DecimalMax("90") @Schema(nullable = true) @Nullable
        Double latitude,

        @DecimalMin("-180") @DecimalMax("180") @Schema(nullable = true) @Nullable
        Double longitude) {

    public static final Colors DEFAULT_COLORS = Colors.RED_GREEN;
    public static final String DEFAULT_ZONE = "UTC";

    public ScreenInput {
        colors = requireNonNullElse(colors, DEFAULT_COLORS);
        timeZone = requireNonNullElse(timeZone, DEFAULT_ZONE);
        tags = Api.tags(tags);
    }

    /** The hardware that the input describes, in its one spelling, or a problem that names the field at fault. */
    public Hardware hardware() {
        Model known = ProblemException.parse("model", () -> Models.named(model));
        LinkAddress parsed =
                ProblemException.parse("link", () -> LinkAddress.parse(link).checked());
        if (!known.abilities().links().contains(parsed.kind())) {
            throw ProblemException.invalid(
                    "link", "a " + known.name() + " has no " + Names.of(parsed.kind()) + " link");
        }
        int cardAddress = ProblemException.parse(
                "address", () -> known.checkAddress(requireNonNullElse(address, known.factoryAddress())));
        return new Hardware(
                known.name(), parsed.toString(), cardAddress, new Panel(width, height, colors), Api.timeZone(timeZone));
    }
}
