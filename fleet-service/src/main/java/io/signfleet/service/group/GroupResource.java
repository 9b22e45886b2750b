package io.signfleet.service.group;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.signfleet.service.api.Api;
import io.signfleet.service.api.Page;
import io.signfleet.service.api.Paging;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Precondition;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.planner.Planner;
import io.signfleet.service.targeting.Reach;
import io.signfleet.service.targeting.References;
import io.signfleet.service.task.Cause;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path(Api.ROOT + "/groups")
@Tag(name = "Groups")
class GroupResource {
    @JsonIgnoreProperties({"id", "version", "memberIds"})
    record GroupInput(
            @NotBlank @Size(max = Api.MAX_NAME) String name,
            @Size(max = Api.MAX_IDS) List<Long> screenIds,
            @Size(max = Api.MAX_TAGS) List<@NotBlank @Size(max = Api.MAX_TAG) String> tags) {

        GroupInput {
            screenIds = Api.ids(screenIds);
            tags = Api.tags(tags);
        }
    }

    /** Its members are the listed and the tagged screens together. */
    record Group(long id, String name, List<Long> screenIds, List<String> tags, List<Long> memberIds, String version) {}

    private static final String SELECT = """
            select g.*, %s, array(select screen_id from group_member where group_id = g.id order by 1) as member_ids
            from screen_group g
            """.formatted(Precondition.versionOf("g"));

    private final Database database;
    private final Planner planner;

    GroupResource(Database database, Planner planner) {
        this.database = database;
        this.planner = planner;
    }

    @GET
    @Needs(Right.VIEW)
    @Operation(operationId = "listGroups", summary = "List groups")
    public Uni<Page<Group>> list(@BeanParam @Valid Paging paging) {
        return database.transact(tx -> tx.page(Group.class, paging, select(tx) + " order by id"));
    }

    @GET
    @Path("{id}")
    @Needs(Right.VIEW)
    @Operation(operationId = "getGroup", summary = "Get a group")
    public Uni<Group> get(long id) {
        return database.transact(tx -> load(tx, id));
    }

    @POST
    @ResponseStatus(201)
    @Needs(Right.OPERATE_FLEET)
    @Operation(operationId = "createGroup", summary = "Create a group")
    public Uni<Group> create(@NotNull @Valid GroupInput body) {
        var group = new GroupEntity();
        return database.edit(Topic.GROUPS, tx -> save(tx, group, body).chain(() -> load(tx, group.id)));
    }

    @PUT
    @Path("{id}")
    @Needs(Right.OPERATE_FLEET)
    @Operation(operationId = "updateGroup", summary = "Change a group, and what the screens that join or leave it show")
    public Uni<Group> update(long id, @BeanParam Precondition loaded, @NotNull @Valid GroupInput body) {
        return database.edit(
                Topic.GROUPS,
                tx -> tx.find(GroupEntity.class, id)
                        .call(() -> loaded.check(tx, "screen_group", id))
                        .call(group -> planner.around(
                                tx,
                                Cause.GROUP,
                                body.name,
                                () -> load(tx, id).map(Group::memberIds),
                                () -> save(tx, group, body)))
                        .chain(() -> load(tx, id)));
    }

    @DELETE
    @Path("{id}")
    @Needs(Right.OPERATE_FLEET)
    @Operation(operationId = "deleteGroup", summary = "Delete a group that nothing targets")
    public Uni<Void> delete(long id) {
        return database.edit(
                Topic.GROUPS,
                tx -> tx.find(GroupEntity.class, id)
                        .call(() -> References.checkGroupUnused(tx, id))
                        .chain(tx::remove));
    }

    private static Uni<Void> save(Transaction tx, GroupEntity group, GroupInput input) {
        return References.check(tx, "screenIds", References.Kind.SCREEN, input.screenIds)
                .chain(() -> {
                    group.name = input.name.strip();
                    group.screenIds = input.screenIds.toArray(Long[]::new);
                    group.tags = input.tags.toArray(String[]::new);
                    return tx.save(group);
                });
    }

    private static Uni<Group> load(Transaction tx, long id) {
        return tx.one(Group.class, "group", select(tx) + " and id = ?1", id);
    }

    private static String select(Transaction tx) {
        return SELECT + "where " + Reach.of(tx).seesGroup("id");
    }
}
