package io.signfleet.service.schedule;

import io.signfleet.service.schedule.NaiveModel.Repeat;
import io.signfleet.service.schedule.Timeline.Contender;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Random campaigns and calendars around a change of the clocks, both as the product and as the naive model take them. */
final class Scenario {
    /** The model knows the days this far to either side of the change. */
    static final int KNOWN_DAYS = 60;

    /** A zone, and a day after which its next change is an odd one: by half an hour, two hours, a day, or at midnight. */
    private static final List<String> CHANGES = List.of(
            "Europe/Berlin 2027-01-01",
            "Europe/Berlin 2027-06-01",
            "Australia/Lord_Howe 2027-01-01",
            "Australia/Lord_Howe 2027-06-01",
            "Antarctica/Troll 2027-06-01",
            "Pacific/Chatham 2027-06-01",
            "America/Havana 2027-01-01",
            "America/Havana 2027-06-01",
            "America/Sao_Paulo 2018-01-01",
            "America/St_Johns 2010-06-01",
            "Africa/Casablanca 2027-01-01",
            "Asia/Kathmandu 1985-01-01",
            "Pacific/Apia 2011-12-01",
            "Pacific/Kwajalein 1969-01-01");

    record Campaign(Contender contender, Schedule schedule, Set<LocalDate> picked) {}

    final ZoneId zone;
    final LocalDate changeDay;
    final Span range;
    final List<Campaign> campaigns = new ArrayList<>();

    private final Random random;
    private final List<Calendar> calendars = new ArrayList<>();
    private final List<Set<LocalDate>> calendarDays = new ArrayList<>();

    Scenario(Random random) {
        this.random = random;
        String[] change = oneOf(CHANGES).split(" ", 2);
        zone = ZoneId.of(change[0]);
        Instant jump = zone.getRules()
                .nextTransition(Instant.parse(change[1] + "T00:00:00Z"))
                .getInstant();
        changeDay = LocalDate.ofInstant(jump, zone);
        Instant from = jump.plus(Duration.ofMinutes(random.nextInt(-5000, 100)));
        range = new Span(from, from.plus(Duration.ofMinutes(random.nextInt(1, 10_000))));
        addCalendar();
        addCalendar();
        for (int left = random.nextInt(1, 6); left > 0; left--) {
            addCampaign();
        }
    }

    private void addCalendar() {
        List<CalendarEntry> entries = new ArrayList<>();
        Set<LocalDate> days = new HashSet<>();
        for (int left = random.nextInt(4); left > 0; left--) {
            Repeat repeat = random.nextBoolean() ? repeat() : null;
            LocalDate date = day(-20, 8);
            var entry = new CalendarEntry(
                    date, null, date.plusDays(random.nextInt(3)), textOf(repeat), upTo(2, () -> day(-5, 8)));
            entries.add(entry);
            days.addAll(NaiveModel.daysOf(entry, repeat, changeDay.plusDays(KNOWN_DAYS)));
        }
        calendars.add(new Calendar(calendars.size(), "Calendar", entries));
        calendarDays.add(days);
    }

    private void addCampaign() {
        Repeat repeat = random.nextBoolean() ? repeat() : null;
        var schedule = new Schedule(
                repeat != null || random.nextBoolean() ? day(random.nextBoolean() ? -400 : -9, 2) : null,
                random.nextInt(3) == 0 ? day(-1, 20) : null,
                textOf(repeat),
                upTo(3, () -> new Window(time(), time())),
                upTo(2, () -> day(-9, 20)),
                random.nextInt(4) == 0 ? upTo(2, () -> random.nextLong(2)) : List.of(),
                upTo(1, () -> random.nextLong(2)));
        Set<LocalDate> picked = changeDay
                .minusDays(KNOWN_DAYS)
                .datesUntil(changeDay.plusDays(KNOWN_DAYS))
                .filter(day -> NaiveModel.picks(schedule, repeat, calendarDays, day))
                .collect(Collectors.toSet());
        var contender = new Contender(campaigns.size(), random.nextInt(3), new Calendars(calendars).timingOf(schedule));
        campaigns.add(new Campaign(contender, schedule, picked));
    }

    private Repeat repeat() {
        Repeat repeat = oneOf(NaiveModel.REPEATS);
        return oneOf(List.of(repeat, repeat, repeat.times(random.nextInt(1, 15)), repeat.until(day(-2, 20))));
    }

    private static String textOf(Repeat repeat) {
        return repeat == null ? null : repeat.text();
    }

    private LocalDate day(int from, int to) {
        return changeDay.plusDays(random.nextInt(from, to));
    }

    /** Mostly in the night, when clocks change. */
    private LocalTime time() {
        return LocalTime.MIDNIGHT.plusMinutes(oneOf(List.of(0, 15 * random.nextInt(-5, 17), random.nextInt(1440))));
    }

    private <T> T oneOf(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private <T> List<T> upTo(int most, Supplier<T> one) {
        return Stream.generate(one).limit(random.nextInt(most + 1)).toList();
    }
}
