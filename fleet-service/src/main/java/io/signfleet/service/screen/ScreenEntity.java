package io.signfleet.service.screen;

import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.service.api.ProblemException;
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

    void set(ScreenInput input) {
        Hardware hardware = input.hardware();
        name = input.name().strip();
        model = hardware.model();
        link = hardware.link();
        address = hardware.address();
        width = hardware.panel().width();
        height = hardware.panel().height();
        colors = Names.of(hardware.panel().colors());
        timeZone = hardware.timeZone().getId();
        tags = input.tags().toArray(String[]::new);
        fallbackProgramId = input.fallbackProgramId();
        latitude = input.latitude();
        longitude = input.longitude();
        if ((latitude == null) != (longitude == null)) {
            throw ProblemException.invalid(
                    latitude == null ? "latitude" : "longitude",
                    "is missing; give both latitude and longitude, or neither");
        }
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
