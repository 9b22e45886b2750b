package io.signfleet.service.program;

import io.signfleet.service.json.Json;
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

    /** Takes the input, or refuses it by field. */
    public void set(ProgramInput input) {
        ZoneInput.toProgram(input.zones());
        name = input.name().strip();
        zones = Json.write(input.zones());
    }

    List<ZoneInput> zones() {
        return Json.readList(zones, ZoneInput.class);
    }
}
