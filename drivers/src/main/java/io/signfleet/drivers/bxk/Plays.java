package io.signfleet.drivers.bxk;

import static io.signfleet.protocol.wire.Wire.U32;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxk.ProgramFile;
import io.signfleet.protocol.wire.Layout;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * When one file plays. Days count from 1970, and seconds are those of the card's clock, which knows no time zone.
 *
 * @param weekdays bits 1 to 7 for Monday to Sunday
 * @param from the second of the day at which it starts
 * @param to the first second of the day at which it no longer plays
 */
record Plays(int firstDay, int lastDay, int weekdays, int from, int to) {
    static final int DAY = 86_400;
    static final int WEEK = 7;
    static final int EVER_SINCE = 0;

    /** The last day that a card's dates can have. */
    static final int FOR_EVER = (int) LocalDate.of(2099, 12, 31).toEpochDay();

    private static final int ALL_WEEK = 0xFE;

    static final Plays ALWAYS = through(FOR_EVER);

    static final Layout<Plays> LAYOUT = Layout.of(Plays.class)
            .field("firstDay", U32)
            .field("lastDay", U32)
            .field("weekdays", U8)
            .field("from", U32)
            .field("to", U32)
            .build();

    /** All the time, up to the end of that day. */
    static Plays through(int lastDay) {
        return new Plays(EVER_SINCE, lastDay, ALL_WEEK, 0, DAY);
    }

    static int dayOf(long second) {
        return (int) Math.floorDiv(second, DAY);
    }

    static long startOf(int day) {
        return (long) day * DAY;
    }

    /** What a clock on the wall reads. */
    static long secondOf(ZonedDateTime time) {
        return time.toLocalDateTime().toEpochSecond(ZoneOffset.UTC);
    }

    static int bitOf(int day) {
        return 1 << LocalDate.ofEpochDay(day).getDayOfWeek().getValue();
    }

    boolean isOn(int day) {
        return day >= firstDay && day <= lastDay && (weekdays & bitOf(day)) != 0;
    }

    boolean isAt(long second) {
        int time = Math.floorMod(second, DAY);
        return isOn(dayOf(second)) && time >= from && time < to;
    }

    Spans between(long start, long end) {
        return Spans.of(IntStream.rangeClosed(dayOf(start), dayOf(end))
                .filter(this::isOn)
                .mapToObj(
                        day -> new Spans.Span(Math.max(start, startOf(day) + from), Math.min(end, startOf(day) + to))));
    }

    /** We take a card to include a file's last day, and the last second of its period. */
    ProgramFile fileOf(List<Area> areas) {
        ProgramFile plain = ProgramFile.always(areas);
        boolean timed = from > 0 || to < DAY;
        var period = new ProgramFile.Period(LocalTime.ofSecondOfDay(from), LocalTime.ofSecondOfDay(to - 1));
        return new ProgramFile(
                plain.priority(),
                plain.playSeconds(),
                plain.playTimes(),
                firstDay == EVER_SINCE ? Optional.empty() : Optional.of(LocalDate.ofEpochDay(firstDay)),
                lastDay == FOR_EVER ? Optional.empty() : Optional.of(LocalDate.ofEpochDay(lastDay)),
                weekdays == ALL_WEEK ? ProgramFile.EVERY_DAY : weekdays,
                timed,
                timed ? List.of(period) : List.of(),
                areas);
    }
}
