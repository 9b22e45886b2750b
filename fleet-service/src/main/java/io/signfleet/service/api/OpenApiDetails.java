package io.signfleet.service.api;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import io.signfleet.service.json.Names;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;

/** Adds to the OpenAPI document what holds for every route, and so stands in no annotation. */
@OpenApiFilter(OpenApiFilter.RunStage.BUILD)
public class OpenApiDetails implements OASFilter {
    @Override
    public Schema filterSchema(Schema schema) {
        if (schema.getEnumeration() != null) {
            schema.setEnumeration(schema.getEnumeration().stream()
                    .<Object>map(name -> Names.of(name.toString()))
                    .toList());
        }
        return schema;
    }

    @Override
    public Operation filterOperation(Operation operation) {
        // The generator does not see @ResponseStatus.
        if (operation.getOperationId().startsWith("create")) {
            operation
                    .getResponses()
                    .addAPIResponse(
                            "201",
                            operation.getResponses().getAPIResponse("200").description("Created"));
            operation.getResponses().removeAPIResponse("200");
        }
        var problem =
                OASFactory.createMediaType().schema(OASFactory.createSchema().ref("Problem"));
        operation
                .getResponses()
                .addAPIResponse(
                        "default",
                        OASFactory.createAPIResponse()
                                .description("A problem")
                                .content(OASFactory.createContent().addMediaType(Problem.MEDIA_TYPE, problem)));
        return operation;
    }

    @Override
    public void filterOpenAPI(OpenAPI api) {
        var bearer =
                OASFactory.createSecurityScheme().type(SecurityScheme.Type.HTTP).scheme("bearer");
        api.getComponents().setSecuritySchemes(Map.of("token", bearer));
        api.setSecurity(List.of(OASFactory.createSecurityRequirement().addScheme("token")));

        // Answers have all their fields, if only as null. What is sent to us states what it requires.
        api.getComponents().getSchemas().forEach((name, schema) -> {
            boolean alsoSent = name.endsWith("Input")
                    || List.of("Target", "Schedule", "Staging").contains(name);
            if (!alsoSent && schema.getRequired() == null && schema.getProperties() != null) {
                schema.setRequired(List.copyOf(schema.getProperties().keySet()));
            }
        });
    }
}
