package io.signfleet.service.program;

import io.signfleet.service.database.Transaction;
import io.signfleet.service.json.Json;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import org.hibernate.annotations.ColumnTransformer;

@Entity
@Table(name = "program")
public class ProgramEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String name = "";

    @ColumnTransformer(read = "cast(zones as text)", write = "cast(cast(? as text) as jsonb)")
    String zones = "[]";

    public long id() {
        return id;
    }

    /** Saves the input, or refuses it by field. */
    public Uni<Void> save(Transaction tx, ProgramInput input) {
        return ZoneInput.load(tx, input.zones()).chain(() -> {
            name = input.name().strip();
            zones = Json.write(input.zones());
            return tx.save(this);
        });
    }

    /** As PostgreSQL spells it, if the entity was loaded. */
    public String zonesJson() {
        return zones;
    }

    List<ZoneInput> zones() {
        return Json.readList(zones, ZoneInput.class);
    }
}
