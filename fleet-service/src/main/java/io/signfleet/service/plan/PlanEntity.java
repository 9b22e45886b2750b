package io.signfleet.service.plan;

import io.signfleet.service.json.Json;
import io.signfleet.service.targeting.Targeted;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.hibernate.annotations.ColumnTransformer;

@Entity
@Table(name = "plan")
class PlanEntity extends Targeted {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String name = "";
    int priority;

    @ColumnTransformer(read = "cast(routine as text)", write = "cast(cast(? as text) as jsonb)")
    String routine = "{}";

    void set(PlanInput input) {
        name = input.name().strip();
        priority = input.priority();
        routine = Json.write(input.routine());
        target(input.target());
    }
}
