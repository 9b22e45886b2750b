package io.signfleet.service.access;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "api_token")
class TokenEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String name = "";
    String tokenHash = "";
    String role = "";
    Long @Nullable [] groupIds;
    Instant createdAt = Instant.EPOCH;
    String createdBy = "";

    @Nullable
    Instant expiresAt;
}
