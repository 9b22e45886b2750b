package io.signfleet.service.campaign;

import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.job.Cause;
import io.signfleet.service.plan.Planner;
import io.signfleet.service.program.Fit;
import io.signfleet.service.program.ProgramEntity;
import io.signfleet.service.targeting.References;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.function.Supplier;

/** Saves and deletes campaigns, together with the job that brings their screens into line. */
@ApplicationScoped
class Campaigns {
    private final Planner planner;

    Campaigns(Planner planner) {
        this.planner = planner;
    }

    Uni<Campaign> save(Transaction tx, CampaignEntity campaign, CampaignInput input, boolean isMessage) {
        Supplier<Uni<?>> change = () -> {
            campaign.set(input, isMessage);
            return tx.save(campaign).call(() -> checkFit(tx, campaign));
        };
        return check(tx, input)
                .chain(() -> planner.around(tx, Cause.CAMPAIGN, input.name(), () -> members(tx, campaign), change))
                .invoke(job -> campaign.jobId = job.orElse(null))
                .call(() -> tx.save(campaign))
                .chain(() -> Campaign.load(tx, campaign.id));
    }

    /** A message takes its program with it, unless another campaign has taken that up. */
    Uni<Void> delete(Transaction tx, CampaignEntity campaign) {
        return planner.around(tx, Cause.CAMPAIGN, campaign.name, () -> members(tx, campaign), () -> tx.remove(campaign))
                .chain(() -> campaign.isMessage
                        ? dropIfUnused(tx, campaign.programId)
                        : Uni.createFrom().voidItem());
    }

    static Uni<Void> dropIfUnused(Transaction tx, long programId) {
        return tx.update("delete from program where id = ?1 and id not in (select program_id from campaign)", programId)
                .chain(() -> tx.announce(Topic.PROGRAMS));
    }

    private static Uni<Void> check(Transaction tx, CampaignInput input) {
        return input.schedule()
                .check(tx)
                .chain(() -> References.check(tx, "programId", References.Kind.PROGRAM, List.of(input.programId())))
                .chain(() -> input.target().check(tx));
    }

    private static Uni<Void> checkFit(Transaction tx, CampaignEntity campaign) {
        return tx.find(ProgramEntity.class, campaign.programId)
                .chain(program -> members(tx, campaign).chain(screens -> Fit.check(tx, program, screens)));
    }

    private static Uni<List<Long>> members(Transaction tx, CampaignEntity campaign) {
        return tx.values(Long.class, "select screen_id from campaign_member where campaign_id = ?1", campaign.id);
    }
}
