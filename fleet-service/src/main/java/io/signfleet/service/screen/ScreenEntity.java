package io.signfleet.service.screen;

import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.service.json.Names;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "screen")
class ScreenEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String name = "";
    String model = "";
    String link = "";
    int address;
    int width;
    int height;
    String colors = "";
    String timeZone = "";
    String[] tags = {};

    @Nullable
    Long fallbackProgramId;

    @Nullable
    Double latitude;

    @Nullable
    Double longitude;

    void set(StoredScreen screen) {
        name = screen.name();
        model = screen.model();
        link = screen.link();
        address = screen.address();
        width = screen.width();
        height = screen.height();
        colors = Names.of(screen.colors());
        timeZone = screen.timeZone();
        tags = screen.tags().toArray(String[]::new);
        fallbackProgramId = screen.fallbackProgramId();
        latitude = screen.latitude();
        longitude = screen.longitude();
    }

    Hardware hardware() {
        return new Hardware(
                model,
                link,
                address,
                new Panel(width, height, Names.parse(Colors.class, colors).orElseThrow()),
                ZoneId.of(timeZone));
    }
}
