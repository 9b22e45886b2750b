package io.signfleet.service.routine;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;

/** A brightness that follows the card's light sensor, between these two. */
public record Sensor(
        @NotNull @Min(0) @Max(100) Integer darkPercent,
        @NotNull @Min(0) @Max(100) Integer brightPercent) {}
