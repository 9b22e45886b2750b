package io.signfleet.service.program;

import com.fasterxml.jackson.databind.JsonNode;
import io.signfleet.content.Length;
import io.signfleet.content.Place;
import jakarta.validation.constraints.NotNull;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A zone's place, from the top left corner. Each side is whole pixels, or a share of the screen such as "50%". */
public record BoxInput(
        @NotNull @Schema(ref = "Length") JsonNode x,
        @NotNull @Schema(ref = "Length") JsonNode y,
        @NotNull @Schema(ref = "Length") JsonNode width,
        @NotNull @Schema(ref = "Length") JsonNode height) {

    Place toPlace() {
        return new Place(length("x", x), length("y", y), length("width", width), length("height", height));
    }

    private static Length length(String field, JsonNode side) {
        return side.isInt() ? Length.pixels(side.intValue()) : Length.parse(field, side.asText());
    }
}
