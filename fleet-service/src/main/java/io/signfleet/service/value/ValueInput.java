package io.signfleet.service.value;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.signfleet.content.Value;
import io.signfleet.service.api.Api;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/**
 * A value as the API takes it.
 *
 * @param ttlSeconds after how long it goes stale; without it, never
 * @param fallback what shows once it is stale. Without it, it keeps the one that it has.
 */
@JsonIgnoreProperties({"name", "screenId", "staleAt", "stale", "updatedAt"})
record ValueInput(
        @NotNull @Size(max = Value.MAX_CHARACTERS) String value,
        @Min(0) @Max(Api.MAX_SECONDS) @Nullable Integer ttlSeconds,
        @Size(max = Value.MAX_CHARACTERS) @Nullable String fallback) {}
