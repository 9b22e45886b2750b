package io.signfleet.service.campaign;

import io.signfleet.service.json.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.hibernate.annotations.ColumnTransformer;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "campaign")
class CampaignEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String name = "";
    long programId;
    int priority;
    Long[] groupIds = {};
    Long[] screenIds = {};
    Long[] exceptScreenIds = {};

    @ColumnTransformer(read = "cast(schedule as text)", write = "cast(cast(? as text) as jsonb)")
    String schedule = "{}";

    boolean isMessage;

    @Nullable
    Long jobId;

    void set(CampaignInput input, boolean message) {
        name = input.name().strip();
        programId = input.programId();
        priority = input.priority();
        groupIds = input.target().groupIds().toArray(Long[]::new);
        screenIds = input.target().screenIds().toArray(Long[]::new);
        exceptScreenIds = input.target().exceptScreenIds().toArray(Long[]::new);
        schedule = Json.write(input.schedule());
        isMessage = message;
    }
}
