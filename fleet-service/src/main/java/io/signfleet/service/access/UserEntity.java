package io.signfleet.service.access;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "account")
class UserEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String name = "";
    String role = "";
    Long @Nullable [] groupIds;
    boolean disabled;

    @Nullable
    String passwordHash;

    @Nullable
    String oidcSubject;
}
