package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Wire.FLAG;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U32;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.protocol.wire.WireReader;
import io.signfleet.protocol.wire.WireWriter;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;

/**
 * The body of a program's {@link CardFile}. A card plays its programs in turn.
 *
 * @param playSeconds how long its turn lasts; 0 plays it to its end, {@code playTimes} over
 * @param weekdays bit 0 for every day, or bits 1 to 7 for Monday to Sunday
 * @param timed whether it plays only within {@code periods}
 */
public record ProgramFile(
        int priority,
        int playSeconds,
        int playTimes,
        Optional<LocalDate> firstDay,
        Optional<LocalDate> lastDay,
        int weekdays,
        boolean timed,
        List<Period> periods,
        List<Area> areas) {

    public static final int EVERY_DAY = 1;

    /** A year of FFFF means no limit. */
    private static final Codec<Optional<LocalDate>> LIMIT = Wire.orBlank(4, 0xFF, Times.DATE);

    private static final Codec<Area> MEASURED_AREA = Codec.of(ProgramFile::readArea, ProgramFile::writeArea);

    public static final Codec<ProgramFile> LAYOUT = Layout.of(ProgramFile.class)
            .field("priority", U8)
            .field("playSeconds", U16)
            .field("playTimes", U8)
            .field("firstDay", LIMIT)
            .field("lastDay", LIMIT)
            .field("weekdays", U8)
            .field("timed", FLAG)
            .field("periods", Wire.list(Wire.range(U8, 0, 1), Period.LAYOUT))
            .field("areas", Wire.list(U8, MEASURED_AREA))
            .build();

    /** A program that takes its turn at any time, once through. */
    public static ProgramFile always(List<Area> areas) {
        return new ProgramFile(0xFF, 0, 1, Optional.empty(), Optional.empty(), EVERY_DAY, false, List.of(), areas);
    }

    public record Period(LocalTime from, LocalTime to) {
        static final Layout<Period> LAYOUT = Layout.of(Period.class)
                .field("from", Times.TIME)
                .field("to", Times.TIME)
                .build();
    }

    /** An area's length counts its own four bytes. One example in the manual leaves them out, so that is read too. */
    private static Area readArea(WireReader in) {
        int stated = U32.read(in);
        int before = in.remaining();
        Area area = Area.LAYOUT.read(in);
        int actual = before - in.remaining();
        if (stated != actual + 4 && stated != actual) {
            throw new WireException("length", "says " + stated + " for an area of " + (actual + 4) + " bytes");
        }
        return area;
    }

    private static void writeArea(Area area, WireWriter out) {
        Bytes bytes = Area.LAYOUT.encode(area);
        U32.write(bytes.length() + 4, out);
        out.bytes(bytes);
    }
}
