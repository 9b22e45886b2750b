package io.signfleet.service.model;

import io.signfleet.drivers.Abilities;
import io.signfleet.drivers.CommandType;
import io.signfleet.drivers.Model;
import io.signfleet.drivers.Models;
import io.signfleet.drivers.json.ActionJson;
import io.signfleet.service.api.Api;
import io.signfleet.service.api.Page;
import io.signfleet.service.api.Paging;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.ROOT + "/models")
@Tag(name = "Models")
class ModelResource {
    record CardModel(String name, String family, int factoryAddress, Abilities abilities, List<ActionType> actions) {
        static CardModel of(Model model) {
            List<ActionType> actions = model.actions().stream()
                    .map(action -> new ActionType(ActionJson.typeOf(action), ActionJson.settingsOf(action)))
                    .toList();
            return new CardModel(model.name(), model.family(), model.factoryAddress(), model.abilities(), actions);
        }
    }

    /** A type of maintenance job, and the names of its settings. */
    record ActionType(String type, List<String> settings) {}

    /** One that is not harmless has to be confirmed, and is never sent twice. */
    record CardCommand(String name, String code, boolean harmless, List<String> fields) {
        static CardCommand of(CommandType type) {
            return new CardCommand(type.name(), type.code(), type.harmless(), ActionJson.fieldsOf(type.type()));
        }
    }

    @GET
    @Needs(Right.VIEW)
    @Operation(operationId = "listModels", summary = "List the models, and what each can do")
    public Uni<Page<CardModel>> list(@BeanParam @Valid Paging paging) {
        return Uni.createFrom().item(paging.cut(Models.all()).map(CardModel::of));
    }

    @GET
    @Path("{name}/commands")
    @Needs(Right.VIEW)
    @Operation(operationId = "listCommands", summary = "List the commands that a job of the type command can send")
    public Uni<Page<CardCommand>> commands(String name, @BeanParam @Valid Paging paging) {
        Model model = ProblemException.parse("name", () -> Models.named(name));
        return Uni.createFrom().item(paging.cut(model.commands()).map(CardCommand::of));
    }
}
