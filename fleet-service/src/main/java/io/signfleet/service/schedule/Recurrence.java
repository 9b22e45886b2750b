package io.signfleet.service.schedule;

import static io.signfleet.service.schedule.Rule.require;
import static io.signfleet.service.schedule.RulePart.BYDAY;
import static io.signfleet.service.schedule.RulePart.BYMONTH;
import static io.signfleet.service.schedule.RulePart.BYMONTHDAY;
import static io.signfleet.service.schedule.RulePart.BYWEEKNO;
import static io.signfleet.service.schedule.RulePart.BYYEARDAY;
import static io.signfleet.service.schedule.RulePart.COUNT;
import static io.signfleet.service.schedule.RulePart.UNTIL;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import net.fortuna.ical4j.model.Recur;
import net.fortuna.ical4j.model.WeekDay;
import net.fortuna.ical4j.transform.recurrence.BySetPosRule;
import org.jspecify.annotations.Nullable;

/**
 * The days that a rule picks from its start on. It answers for one year at a time and never searches for a next day, so
 * a rule that is rare or never matches costs no more than any other.
 */
final class Recurrence {
    private record Key(String text, @Nullable LocalDate start) {}

    /** Each plan reads its schedules anew. */
    private static final Cache<Key, Recurrence> PARSED =
            Caffeine.newBuilder().maximumSize(5000).executor(Runnable::run).build();

    private static final LocalDate EARLIEST = LocalDate.of(1, 1, 1);

    private final LocalDate start;
    private final Periods periods;
    private final Expansion expansion;
    private final List<Integer> positions;
    private final LocalDate until;
    private final @Nullable Countdown countdown;
    private final boolean repeatsEachWeek;

    private Recurrence(Rule rule, LocalDate start) {
        var recur = new Recur<LocalDate>(rule.without(UNTIL).toString());
        WeekDay weekStart = requireNonNullElse(recur.getWeekStartDay(), WeekDay.MO);
        int interval = Math.max(1, recur.getInterval());
        this.start = start;
        periods = Periods.of(recur.getFrequency(), interval, requireNonNull(WeekDay.getDayOfWeek(weekStart)), start);
        expansion = new Expansion(recur, weekStart);
        positions = recur.getSetPosList();
        until = rule.get(UNTIL).map(RulePart::dayOf).orElse(LocalDate.MAX);
        countdown = rule.has(COUNT) ? new Countdown(recur.getCount(), start.getYear(), periods, this::endlessIn) : null;
        repeatsEachWeek = (interval == 1 || (interval == 7 && rule.repeats("DAILY")))
                && !rule.has(COUNT, BYMONTH, BYWEEKNO, BYYEARDAY, BYMONTHDAY)
                && !rule.numbersWeekdays()
                && (positions.isEmpty() || rule.repeats("WEEKLY"));
    }

    /** Fails with an {@link IllegalArgumentException} that says what to change. */
    static Recurrence of(String text, @Nullable LocalDate start) {
        return requireNonNull(PARSED.get(new Key(text, start), key -> parse(text, start)));
    }

    Days in(int year) {
        return endlessIn(year).keep(start, lastDayAsOf(year));
    }

    LocalDate until() {
        return until;
    }

    /** Whether all the weeks between these days are sure to be alike. */
    boolean isWeekly(LocalDate first, LocalDate last) {
        return (repeatsEachWeek && !start.isAfter(first) && !until.isBefore(last))
                || lastDayAsOf(first.getYear()).isBefore(first);
    }

    private LocalDate lastDayAsOf(int year) {
        return countdown == null ? until : countdown.lastDayAsOf(year);
    }

    private Days endlessIn(int year) {
        Days allowed = expansion.in(year);
        if (positions.isEmpty() && periods.interval() == 1) {
            return allowed.keep(start, LocalDate.MAX);
        }
        // A week's positions count the days that it has in another year too.
        List<Days> around = positions.isEmpty() || periods.unit() != ChronoUnit.WEEKS
                ? List.of(allowed)
                : List.of(expansion.in(year - 1), allowed, expansion.in(year + 1));
        var picked = new Days(year);
        for (LocalDate first = periods.firstIn(year); first.getYear() <= year; first = periods.after(first)) {
            if (positions.isEmpty()) {
                picked.add(first, periods.lastDayOf(first));
            } else {
                atPositions(first, around).forEach(day -> picked.add(day, day));
            }
        }
        return picked.keep(allowed).keep(start, LocalDate.MAX);
    }

    private List<LocalDate> atPositions(LocalDate first, List<Days> allowed) {
        List<LocalDate> candidates = first.datesUntil(periods.lastDayOf(first).plusDays(1))
                .filter(day -> allowed.stream().anyMatch(days -> days.has(day)))
                .toList();
        return new BySetPosRule<LocalDate>(positions).apply(new ArrayList<>(candidates));
    }

    private static Recurrence parse(String text, @Nullable LocalDate start) {
        Rule rule = Rule.parse(text);
        LocalDate from = requireNonNullElse(start, EARLIEST);
        require(Days.isSupported(from), "needs a start date in the years 1 to 9999");
        Rule complete = completed(rule, from);
        var recurrence = new Recurrence(complete, from);
        if (start == null) {
            require(!rule.has(COUNT), "COUNT needs a startDate to count from");
            require(recurrence.periods.interval() == 1, "INTERVAL needs a startDate to count from");
            require(
                    complete.toString().equals(rule.toString()),
                    "does not say on which day; give a startDate, or add BYDAY or BYMONTHDAY");
        }
        return recurrence;
    }

    /** What a rule leaves open is as on its start date. */
    private static Rule completed(Rule rule, LocalDate start) {
        if (rule.repeats("DAILY") || rule.has(BYDAY, BYMONTHDAY, BYYEARDAY)) {
            return rule;
        }
        if (rule.repeats("WEEKLY") || rule.has(BYWEEKNO)) {
            return rule.with(BYDAY, WeekDay.getWeekDay(start.getDayOfWeek()).toString());
        }
        Rule onDay = rule.with(BYMONTHDAY, String.valueOf(start.getDayOfMonth()));
        return rule.repeats("MONTHLY") || rule.has(BYMONTH)
                ? onDay
                : onDay.with(BYMONTH, String.valueOf(start.getMonthValue()));
    }
}
