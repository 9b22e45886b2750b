package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.fc4.Fields.S32;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U32_FULL;

import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import java.time.Duration;
import java.util.Optional;

/**
 * The boxes in which programs play. An index counts them from 0; an id, from 1, names one. Only ids 1 to 3 are sure to
 * exist on every card. A permanent zone is kept in flash, a temporary one in RAM.
 */
public final class ZoneCommands {
    public static final int ALL_ZONES = 0xFFFF;

    static final Codec<Integer> ZONE = Wire.range(U16, 1, ALL_ZONES - 1);
    static final Codec<Integer> ZONE_OR_ALL = Wire.range(U16, 1, ALL_ZONES);

    private static final Codec<Boolean> PERMANENT = Fields.bit(S32, 1);

    private ZoneCommands() {}

    public record CountZones() implements Request<ZoneCount> {
        static final Layout<CountZones> LAYOUT = Layout.of(CountZones.class).build();
    }

    public record ZoneCount(int count) implements Reply {
        static final Layout<ZoneCount> LAYOUT =
                Layout.of(ZoneCount.class).field("count", U16).build();
    }

    public record ReadZoneId(int index) implements Request<ZoneId> {
        static final Layout<ReadZoneId> LAYOUT =
                Layout.of(ReadZoneId.class).field("index", U16).build();
    }

    public record ZoneId(int zone) implements Reply {
        static final Layout<ZoneId> LAYOUT =
                Layout.of(ZoneId.class).field("zone", ZONE).build();
    }

    public record ReadZone(int zone) implements Request<ZoneInfo> {
        static final Layout<ReadZone> LAYOUT =
                Layout.of(ReadZone.class).field("zone", ZONE).build();
    }

    public record ZoneInfo(Box box, boolean permanent) implements Reply {
        static final Layout<ZoneInfo> LAYOUT = Layout.of(ZoneInfo.class)
                .field("box", Box.LAYOUT)
                .field("permanent", PERMANENT)
                .reserved(4)
                .build();
    }

    /** Overwriting deletes the programs of the zone that had this id, also when a temporary zone replaces a permanent one. */
    public record CreateZone(int zone, boolean overwrite, Box box, boolean permanent) implements Batchable {
        static final Layout<CreateZone> LAYOUT = Layout.of(CreateZone.class)
                .field("zone", ZONE)
                .field("overwrite", Fields.bit(U16, 0))
                .field("box", Box.LAYOUT)
                .field("permanent", PERMANENT)
                .reserved(4)
                .build();
    }

    public record ChangeZone(int zone, Box box, boolean permanent) implements Batchable {
        static final Layout<ChangeZone> LAYOUT = Layout.of(ChangeZone.class)
                .field("zone", ZONE)
                .field("box", Box.LAYOUT)
                .field("permanent", PERMANENT)
                .reserved(4)
                .build();
    }

    /** Takes {@link #ALL_ZONES}. */
    public record DeleteZone(int zone) implements Batchable {
        static final Layout<DeleteZone> LAYOUT =
                Layout.of(DeleteZone.class).field("zone", ZONE_OR_ALL).build();
    }

    public record ReadProgress(int zone) implements Request<Progress> {
        static final Layout<ReadProgress> LAYOUT =
                Layout.of(ReadProgress.class).field("zone", ZONE).build();
    }

    /** The total is absent for a program that repeats for ever. */
    public record Progress(Duration elapsed, Optional<Duration> total) implements Reply {
        static final Layout<Progress> LAYOUT = Layout.of(Progress.class)
                .field("elapsed", Times.MILLIS_32)
                .field("total", Fields.unless(U32_FULL, 0xFFFF_FFFFL, Times.MILLIS_32))
                .build();
    }
}
