package io.signfleet.service.emergency;

import io.signfleet.service.targeting.Targeted;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "emergency")
class EmergencyEntity extends Targeted {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String text = "";
    String color = "";
    Instant startedAt = Instant.EPOCH;

    @Nullable
    Instant until;

    @Nullable
    Long jobId;
}
