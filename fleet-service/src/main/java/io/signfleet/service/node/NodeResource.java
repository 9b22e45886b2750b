package io.signfleet.service.node;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.Page;
import io.signfleet.service.api.Paging;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.audit.Audit;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Topic;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path(Api.ROOT + "/nodes")
@Tag(name = "Nodes")
class NodeResource {
    /** A link that no running node serves, and how many screens are on it. */
    record UnservedLink(String link, int screens) {}

    private final Database database;

    NodeResource(Database database) {
        this.database = database;
    }

    @GET
    @Needs(Right.ADMINISTER)
    @Operation(operationId = "listNodes", summary = "List the processes that share the database, running ones first")
    public Uni<Page<Node>> list(@BeanParam @Valid Paging paging) {
        return database.transact(
                tx -> tx.page(Node.class, paging, Node.SELECT + "order by status <> 'running', name, id"));
    }

    @GET
    @Path("unserved-links")
    @Needs(Right.ADMINISTER)
    @Operation(operationId = "listUnservedLinks", summary = "List the links that no running node serves")
    public Uni<Page<UnservedLink>> unserved(@BeanParam @Valid Paging paging) {
        return database.transact(
                tx -> tx.page(
                        UnservedLink.class,
                        paging,
                        "select endpoint as link, count(*) as screens from unserved_screen group by endpoint order by endpoint"));
    }

    @DELETE
    @Path("{id}")
    @Needs(Right.ADMINISTER)
    @Operation(
            operationId = "deleteNode",
            summary = "Forget a node that is not running, and that its serial ports were its own")
    public Uni<Void> delete(long id) {
        return database.edit(
                Topic.NODES,
                tx -> tx.one(Node.class, "node", Node.SELECT + "where id = ?1", id)
                        .invoke(node -> {
                            if (node.status() == Node.NodeStatus.RUNNING) {
                                throw ProblemException.conflict("id", "is a running node; stop it first");
                            }
                        })
                        .call(() -> tx.update("delete from node where id = ?1", id))
                        .call(node -> Audit.note(tx, "deleted", "node", id, node.name()))
                        .replaceWithVoid());
    }
}
