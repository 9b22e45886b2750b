package io.signfleet.service.campaign;

import io.signfleet.service.job.Staging;
import io.signfleet.service.json.Json;
import io.signfleet.service.schedule.Schedule;
import io.signfleet.service.targeting.Targeted;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.hibernate.annotations.ColumnTransformer;
import org.hibernate.annotations.SQLRestriction;
import org.jspecify.annotations.Nullable;

/** The earlier versions in the same table are for {@link Versions} alone. */
@Entity
@Table(name = "campaign")
@SQLRestriction("version_of is null")
class CampaignEntity extends Targeted {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String name = "";
    long programId;
    int priority;

    @ColumnTransformer(read = "cast(schedule as text)", write = "cast(cast(? as text) as jsonb)")
    String schedule = "{}";

    @ColumnTransformer(read = "cast(staging as text)", write = "cast(cast(? as text) as jsonb)")
    @Nullable
    String staging;

    boolean isMessage;

    @Nullable
    Long jobId;

    void set(CampaignInput input, boolean message) {
        name = input.name().strip();
        programId = input.programId();
        priority = input.priority();
        target(input.target());
        schedule = Json.write(input.schedule());
        staging = input.rollout() == null ? null : Json.write(input.rollout());
        isMessage = message;
    }

    /** Whether the input would show the same on the screens that it has in common with this. */
    boolean showsAs(CampaignInput input) {
        return programId == input.programId()
                && priority == input.priority()
                && Json.read(schedule, Schedule.class).equals(input.schedule());
    }

    boolean isStagedAs(CampaignInput input) {
        return staging != null && Json.read(staging, Staging.class).equals(input.rollout());
    }
}
