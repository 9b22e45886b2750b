package io.signfleet.service.campaign;

import io.signfleet.service.database.Topic;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.job.Rollouts;
import io.signfleet.service.job.Staging;
import io.signfleet.service.planner.Planner;
import io.signfleet.service.program.Fit;
import io.signfleet.service.program.ProgramEntity;
import io.signfleet.service.task.Cause;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Saves and deletes campaigns, together with the job that brings their screens into line. */
@ApplicationScoped
class Campaigns {
    private static final String SAVED_AGAIN = "The campaign was saved again.";

    private final Planner planner;
    private final Rollouts rollouts;

    Campaigns(Planner planner, Rollouts rollouts) {
        this.planner = planner;
        this.rollouts = rollouts;
    }

    Uni<Campaign> save(Transaction tx, CampaignEntity campaign, CampaignInput input, boolean isMessage) {
        Staging staging = input.rollout();
        return input.check(tx)
                .chain(() -> input.target().screens(tx))
                .call(screens -> tx.find(ProgramEntity.class, input.programId())
                        .chain(program -> Fit.check(tx, program, screens)))
                .chain(screens -> Versions.screensOf(tx, campaign.id)
                        .chain(before -> staging == null
                                ? saveAtOnce(tx, campaign, input, isMessage, before, screens)
                                : saveStaged(tx, campaign, input, staging, before, screens)))
                .invoke(job -> campaign.jobId = job.orElse(null))
                .call(() -> tx.save(campaign))
                .chain(() -> Campaign.load(tx, campaign.id));
    }

    /** It goes from all its screens at once. A message takes its program with it, unless something else has taken that up. */
    Uni<Void> delete(Transaction tx, CampaignEntity campaign) {
        return Versions.screensOf(tx, campaign.id)
                .call(() -> Rollouts.abandonCampaign(tx, campaign.id, "The campaign was deleted."))
                .call(() -> tx.remove(campaign))
                .chain(screens -> planner.plan(tx, screens, Cause.CAMPAIGN, Optional.of(campaign.name)))
                .chain(() -> campaign.isMessage
                        ? dropIfUnused(tx, campaign.programId)
                        : Uni.createFrom().voidItem());
    }

    static Uni<Void> dropIfUnused(Transaction tx, long programId) {
        return tx.update("""
                        delete from program where id = ?1 and not exists (select from campaign where program_id = ?1)
                            and not exists (select from screen where fallback_program_id = ?1)
                        """, programId).chain(() -> tx.announce(Topic.PROGRAMS));
    }

    private Uni<Optional<Long>> saveAtOnce(
            Transaction tx,
            CampaignEntity campaign,
            CampaignInput input,
            boolean isMessage,
            List<Long> before,
            List<Long> after) {
        Set<Long> concerned = Stream.concat(before.stream(), after.stream()).collect(Collectors.toSet());
        Uni<?> unstaged = campaign.staging == null
                ? Uni.createFrom().voidItem()
                : Rollouts.abandonCampaign(tx, campaign.id, SAVED_AGAIN)
                        .chain(() -> Versions.releaseAll(tx, campaign.id));
        return unstaged.invoke(() -> campaign.set(input, isMessage))
                .chain(() -> tx.save(campaign))
                .chain(() -> planner.plan(tx, concerned, Cause.CAMPAIGN, Optional.of(campaign.name)));
    }

    /** Only the screens that would notice are staged. A new name alone leaves a rollout as it is. */
    private Uni<Optional<Long>> saveStaged(
            Transaction tx,
            CampaignEntity campaign,
            CampaignInput input,
            Staging staging,
            List<Long> before,
            List<Long> after) {
        boolean isNew = campaign.id == 0;
        boolean showsTheSame = !isNew && campaign.showsAs(input);
        if (showsTheSame && campaign.target().equals(input.target()) && campaign.isStagedAs(input)) {
            campaign.name = input.name().strip();
            return Uni.createFrom().item(Optional.ofNullable(campaign.jobId));
        }
        Set<Long> newcomers = new HashSet<>(after);
        before.forEach(newcomers::remove);
        Uni<?> held = isNew
                ? Uni.createFrom().voidItem()
                : Rollouts.abandonCampaign(tx, campaign.id, SAVED_AGAIN)
                        .chain(() -> Versions.holdPresent(tx, campaign.id, showsTheSame ? after : List.of()));
        return held.invoke(() -> campaign.set(input, false))
                .chain(() -> tx.save(campaign))
                .chain(() -> Versions.holdNewcomers(tx, campaign.id, newcomers))
                .chain(() -> Rollouts.dropUnusedVersions(tx))
                .chain(() -> rollouts.startCampaign(tx, campaign.id, campaign.name, staging));
    }
}
