package io.signfleet.service.program;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.signfleet.service.api.Api;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;

@JsonIgnoreProperties({"id", "version"})
public record ProgramInput(
        @NotBlank @Size(max = Api.MAX_NAME) String name,
        @NotNull List<@Valid ZoneInput> zones) {}
