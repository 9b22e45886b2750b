package io.signfleet.service.program;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.content.Align;
import io.signfleet.content.Box;
import io.signfleet.content.Color;
import io.signfleet.content.ContentException;
import io.signfleet.content.Program;
import io.signfleet.content.TextZone;
import io.signfleet.content.Zone;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A zone as the API takes it and the database keeps it. With no box it fills the screen. */
public record ZoneInput(
        @NotNull ZoneType type,
        @NotNull @Size(max = TextZone.MAX_CHARACTERS) String text,
        @Schema(defaultValue = "red") Color color,
        @Schema(defaultValue = "center") Align align,
        @Schema(nullable = true) @Valid @Nullable BoxInput box) {

    public enum ZoneType {
        TEXT
    }

    /** In pixels, from the top left corner. */
    public record BoxInput(
            @NotNull Integer x,
            @NotNull Integer y,
            @NotNull Integer width,
            @NotNull Integer height) {}

    public ZoneInput {
        color = requireNonNullElse(color, Color.RED);
        align = requireNonNullElse(align, Align.CENTER);
    }

    /** The program that these zones make, or a {@link ContentException} that names the field at fault. */
    public static Program toProgram(List<ZoneInput> zones) {
        return new Program(IntStream.range(0, zones.size())
                .mapToObj(i -> ContentException.at("zones[" + i + "]", zones.get(i)::toZone))
                .toList());
    }

    private Zone toZone() {
        TextZone zone = TextZone.of(text, color).aligned(align);
        BoxInput given = box;
        return given == null
                ? zone
                : zone.in(ContentException.at("box", () -> new Box(given.x, given.y, given.width, given.height)));
    }
}
