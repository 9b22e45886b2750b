package io.signfleet.simulator.bxk;

import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.ProgramFile;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;

/** A program that is due, and how long it keeps the panel. */
record Turn(FileName name, List<AreaView> areas, long millis) {
    /** A program that shows nothing still takes a turn. */
    private static final long BLANK_MILLIS = 500;

    static Turn of(StoredFile.OfProgram file, Stage stage) {
        ProgramFile program = file.program();
        List<AreaView> areas =
                program.areas().stream().map(area -> AreaView.of(area, stage)).toList();
        long once = areas.stream().mapToLong(AreaView::cycleMillis).reduce(BLANK_MILLIS, Math::max);
        long millis =
                program.playSeconds() > 0 ? program.playSeconds() * 1000L : once * Math.max(1, program.playTimes());
        return new Turn(file.name(), areas, millis);
    }

    /** Whether a program's own dates, weekdays and period allow it. Last days and last seconds are included. */
    static boolean isDue(ProgramFile program, LocalDateTime clock) {
        LocalDate day = clock.toLocalDate();
        LocalTime time = clock.toLocalTime();
        boolean inLife = program.firstDay().filter(day::isBefore).isEmpty()
                && program.lastDay().filter(day::isAfter).isEmpty();
        int today = ProgramFile.EVERY_DAY | 1 << day.getDayOfWeek().getValue();
        boolean inPeriod = !program.timed()
                || program.periods().stream()
                        .anyMatch(period -> !time.isBefore(period.from()) && !time.isAfter(period.to()));
        return inLife && (program.weekdays() & today) != 0 && inPeriod;
    }
}
