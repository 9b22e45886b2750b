package io.signfleet.service.job;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.signfleet.service.api.Api;
import io.signfleet.service.targeting.Target;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A job that an operator asks for.
 *
 * @param type brightness, power, or one of the actions that the screens' models list
 * @param percent for brightness
 * @param settings for an action
 * @param confirm must be true for whatever erases a card or cuts it off
 * @param until when brightness or power goes back to the plan; without it or {@code seconds}, once it is released
 */
record JobInput(
        @NotBlank @Size(max = 40) @Schema(examples = "brightness")
        String type,

        @Min(0) @Max(100) @Nullable Integer percent,

        @Schema(type = SchemaType.OBJECT, implementation = Map.class)
        ObjectNode settings,

        @NotNull @Valid Target target,
        boolean confirm,
        @Nullable Instant until,
        @Min(1) @Max(Api.MAX_SECONDS) @Nullable Integer seconds,
        @Valid @Nullable Staging rollout) {

    JobInput {
        settings = requireNonNullElse(settings, JsonNodeFactory.instance.objectNode());
    }
}
