package io.signfleet.service.api;

import jakarta.ws.rs.core.Application;
import org.eclipse.microprofile.openapi.annotations.Components;
import org.eclipse.microprofile.openapi.annotations.OpenAPIDefinition;
import org.eclipse.microprofile.openapi.annotations.info.Info;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** The head of the OpenAPI document. */
@OpenAPIDefinition(
        info = @Info(title = "Signfleet", version = "1"),
        components =
                @Components(
                        schemas = {
                            @Schema(name = "Problem", implementation = Problem.class),
                            @Schema(
                                    name = "Length",
                                    description = "Whole pixels, or a share of the screen such as 50%",
                                    oneOf = {Integer.class, String.class})
                        }))
public class ApiDefinition extends Application {}
