package io.signfleet.service.campaign;

import io.signfleet.service.api.Api;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.caller.Needs;
import io.signfleet.service.caller.Right;
import io.signfleet.service.database.Database;
import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.program.ProgramEntity;
import io.signfleet.service.program.ProgramInput;
import io.signfleet.service.program.ZoneInput;
import io.signfleet.service.schedule.Schedule;
import io.signfleet.service.targeting.Target;
import io.smallrye.mutiny.Uni;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path(Api.ROOT + "/messages")
@Tag(name = "Campaigns")
class MessageResource {
    private static final int NAME_LENGTH = 60;

    record MessageInput(
            @NotNull List<@Valid ZoneInput> zones,
            @NotNull @Valid Target target) {}

    private final Database database;
    private final Campaigns campaigns;

    MessageResource(Database database, Campaigns campaigns) {
        this.database = database;
        this.campaigns = campaigns;
    }

    @POST
    @ResponseStatus(201)
    @Needs(Right.OPERATE)
    @Operation(
            operationId = "createMessage",
            summary = "Show something now",
            description = "Creates a program, and a campaign that outranks all others on its screens. "
                    + "It replaces the last message to the same target. Delete the campaign to end it.")
    public Uni<Campaign> publish(@NotNull @Valid MessageInput body) {
        String name = nameOf(body.zones);
        var program = new ProgramEntity();

        return database.edit(
                Topic.CAMPAIGNS,
                tx -> body.target
                        .requireScreens(tx)
                        .call(() -> program.save(tx, new ProgramInput(name, body.zones)))
                        .chain(screens -> lastMessageTo(tx, body.target).chain(campaign -> {
                            long replacedProgram = campaign.programId;
                            return topPriority(tx, screens, campaign)
                                    .map(priority -> new CampaignInput(
                                            name, program.id(), priority, body.target, Schedule.ALWAYS, null))
                                    .chain(input -> campaigns.save(tx, campaign, input, true))
                                    .call(() -> Campaigns.dropIfUnused(tx, replacedProgram));
                        })));
    }

    /** That message's campaign, or else a new one. */
    private static Uni<CampaignEntity> lastMessageTo(Transaction tx, Target target) {
        return tx.values(Long.class, """
                        select id from campaign
                        where is_message and group_ids @> ?1 and group_ids <@ ?1 and screen_ids @> ?2 and screen_ids <@ ?2
                            and except_screen_ids @> ?3 and except_screen_ids <@ ?3
                        """, target.groupIds(), target.screenIds(), target.exceptScreenIds())
                .chain(ids -> ids.isEmpty()
                        ? Uni.createFrom().item(new CampaignEntity())
                        : tx.find(CampaignEntity.class, ids.get(0)));
    }

    private static Uni<Integer> topPriority(Transaction tx, List<Long> screenIds, CampaignEntity own) {
        return tx.value(Integer.class, """
                        select coalesce(max(priority), 0) + 1 from campaign
                        where id <> ?1 and id in (select campaign_id from campaign_member where screen_id = any(?2))
                        """, own.id, screenIds).invoke(priority -> {
            if (priority > Api.MAX_PRIORITY) {
                throw ProblemException.conflict(
                        "target", "has a campaign of the highest priority, which nothing outranks");
            }
        });
    }

    private static String nameOf(List<ZoneInput> zones) {
        String text = zones.stream()
                .map(ZoneInput::summary)
                .collect(Collectors.joining(" "))
                .strip()
                .replaceAll("\\s+", " ");
        return text.length() <= NAME_LENGTH ? text : text.substring(0, NAME_LENGTH - 1) + "…";
    }
}
