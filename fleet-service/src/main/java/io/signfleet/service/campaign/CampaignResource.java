package io.signfleet.service.campaign;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.Page;
import io.signfleet.service.api.Paging;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Precondition;
import io.signfleet.service.database.Topic;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path(Api.ROOT + "/campaigns")
@Tag(name = "Campaigns")
class CampaignResource {
    private final Database database;
    private final Campaigns campaigns;

    CampaignResource(Database database, Campaigns campaigns) {
        this.database = database;
        this.campaigns = campaigns;
    }

    @GET
    @Needs(Right.VIEW)
    @Operation(operationId = "listCampaigns", summary = "List campaigns")
    public Uni<Page<Campaign>> list(@BeanParam @Valid Paging paging) {
        return database.transact(tx -> tx.page(Campaign.class, paging, Campaign.select(tx) + "order by id"));
    }

    @GET
    @Path("{id}")
    @Needs(Right.VIEW)
    @Operation(operationId = "getCampaign", summary = "Get a campaign")
    public Uni<Campaign> get(long id) {
        return database.transact(tx -> Campaign.load(tx, id));
    }

    @POST
    @ResponseStatus(201)
    @Needs(Right.OPERATE)
    @Operation(operationId = "createCampaign", summary = "Create a campaign, which is live at once")
    public Uni<Campaign> create(@NotNull @Valid CampaignInput body) {
        return database.edit(Topic.CAMPAIGNS, tx -> campaigns.save(tx, new CampaignEntity(), body, false));
    }

    @PUT
    @Path("{id}")
    @Needs(Right.OPERATE)
    @Operation(operationId = "updateCampaign", summary = "Change a campaign")
    public Uni<Campaign> update(long id, @BeanParam Precondition loaded, @NotNull @Valid CampaignInput body) {
        return database.edit(
                Topic.CAMPAIGNS,
                tx -> Campaign.own(tx, id)
                        .call(() -> loaded.check(tx, "campaign", id))
                        .chain(campaign -> campaigns.save(tx, campaign, body, false)));
    }

    @DELETE
    @Path("{id}")
    @Needs(Right.OPERATE)
    @Operation(operationId = "deleteCampaign", summary = "End a campaign, and take it off its screens")
    public Uni<Void> delete(long id) {
        return database.edit(
                Topic.CAMPAIGNS, tx -> Campaign.own(tx, id).chain(campaign -> campaigns.delete(tx, campaign)));
    }
}
