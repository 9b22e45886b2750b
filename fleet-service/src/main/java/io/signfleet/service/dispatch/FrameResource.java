package io.signfleet.service.dispatch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.signfleet.drivers.Model;
import io.signfleet.drivers.json.FrameJson;
import io.signfleet.service.api.Api;
import io.signfleet.service.api.Page;
import io.signfleet.service.api.Paging;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Database;
import io.signfleet.service.node.Errands;
import io.signfleet.service.screen.Screen;
import io.signfleet.transport.Traffic;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.ROOT + "/screens/{id}/frames")
@Tag(name = "Screens")
class FrameResource {
    /** Its {@code frame} has {@code hex}, and {@code family}, {@code command} and {@code fields} or else {@code error}. */
    record Frame(
            Instant at,
            boolean sent,

            @Schema(type = SchemaType.OBJECT, implementation = Map.class)
            ObjectNode frame) {
        static Frame of(Traffic traffic, Model model) {
            return new Frame(traffic.at(), traffic.sent(), FrameJson.of(traffic, model));
        }
    }

    private final Database database;
    private final Dispatcher dispatcher;
    private final Errands errands;
    private final FrameErrand errand;

    FrameResource(Database database, Dispatcher dispatcher, Errands errands, FrameErrand errand) {
        this.errands = errands;
        this.errand = errand;
        this.database = database;
        this.dispatcher = dispatcher;
    }

    @GET
    @Needs(Right.VIEW)
    @Operation(operationId = "listFrames", summary = "List the last frames to and from a screen, decoded, oldest first")
    public Uni<Page<Frame>> list(long id, @BeanParam @Valid Paging paging) {
        return database.transact(tx -> Screen.load(tx, id))
                .chain(() -> dispatcher.framesOf(id))
                .chain(here -> here.map(Uni.createFrom()::item).orElseGet(() -> fromItsNode(id)))
                .map(paging::cut);
    }

    private Uni<List<Frame>> fromItsNode(long id) {
        return errands.onScreen(id, errand, new FrameErrand.ListFrames(id))
                .map(answer -> answer.map(FrameErrand.Frames::items).orElse(List.of()));
    }
}
