package io.signfleet.service.job;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.service.api.Api;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * How a change is rolled out: to a few screens first, and then in waves.
 *
 * @param first how many screens the first wave has
 * @param wave how many each later one has
 * @param maxFailures how many screens may fail before the rollout pauses by itself
 * @param deadlineSeconds how long a screen has, from the start of its wave, before it counts as failed
 * @param waitSeconds between the end of a wave and the next
 */
public record Staging(
        @Min(1) @Max(Api.MAX_IDS) @Schema(defaultValue = "3")
        Integer first,

        @Min(1) @Max(Api.MAX_IDS) @Schema(defaultValue = "50")
        Integer wave,

        @Min(0) @Max(Api.MAX_IDS) @Schema(defaultValue = "1")
        Integer maxFailures,

        @Min(1) @Max(MAX_SECONDS) @Schema(defaultValue = "300")
        Integer deadlineSeconds,

        @Min(0) @Max(MAX_SECONDS) @Schema(defaultValue = "0")
        Integer waitSeconds) {
    private static final int MAX_SECONDS = 7 * 24 * 3600;

    public Staging {
        first = requireNonNullElse(first, 3);
        wave = requireNonNullElse(wave, 50);
        maxFailures = requireNonNullElse(maxFailures, 1);
        deadlineSeconds = requireNonNullElse(deadlineSeconds, 300);
        waitSeconds = requireNonNullElse(waitSeconds, 0);
    }
}
