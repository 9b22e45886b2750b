package io.signfleet.drivers.bxk;

import static io.signfleet.drivers.Bench.text;
import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.content.Program;
import io.signfleet.drivers.Bench;
import io.signfleet.drivers.Lineup;
import io.signfleet.drivers.Timetable;
import io.signfleet.drivers.Timetable.Booking;
import io.signfleet.drivers.Timetable.Slot;
import io.signfleet.drivers.bxk.Inventory.Item;
import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.ProgramFile;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans with no card, and reads the files as the manual says that a card does. */
class PackingTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    private final Map<Item, ProgramFile> card = new HashMap<>();
    private Plan plan;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18})
    void theFilesPlayTheTimetableMinuteByMinuteUpToTheCoverageAndNoLonger(long seed) {
        var random = new Random(seed);
        ZonedDateTime now = LocalDate.parse(
                        List.of("2027-06-07", "2027-03-24", "2027-10-27").get((int) seed % 3))
                .atStartOfDay(BERLIN);
        List<Campaign> campaigns = new ArrayList<>();
        for (int step = 0; step < 6; step++) {
            if (step == 0 || random.nextBoolean()) {
                for (int i = random.nextInt(seed % 4 == 0 ? 14 : 3); i >= 0; i--) {
                    campaigns.add(campaign(text("C" + campaigns.size()), random, now.toLocalDate()));
                }
            } else if (campaigns.size() > 1 && random.nextBoolean()) {
                Campaign old = campaigns.remove(random.nextInt(campaigns.size()));
                Campaign other = campaign(old.program(), random, now.toLocalDate());
                campaigns.add(new Campaign(old.program(), old.on().or(other.on()), other.weeklyThrough()));
            }
            now = now.plusMinutes(random.nextInt(2200));
            Timetable timetable = Campaign.timetable(now, campaigns);
            Instant covered = deliver(timetable, now);
            check(timetable, now, covered);
            deliver(timetable, now);
            assertThat(plan.toWrite()).isEmpty();
        }
    }

    @Test
    void summerTimeEndsTheCoverageOnlyWhereTimesMatter() {
        ZonedDateTime now = LocalDateTime.parse("2027-03-25T12:00").atZone(BERLIN);
        Timetable always = Campaign.timetable(now, List.of(Campaign.weekly("A", time -> true)));
        assertThat(deliver(always, now)).isEqualTo(always.until());
        Timetable daily = Campaign.timetable(now, List.of(Campaign.weekly("A", Campaign.hours(8, 18))));
        assertThat(deliver(daily, now)).isEqualTo("2027-03-28T06:00:00Z");
        assertThat(card).hasSize(1);
    }

    @Test
    void whatDoesNotFitIn32FilesEndsTheCoverageAndCostsNoWriteAtABoundary() {
        List<Campaign> campaigns = IntStream.range(0, 40)
                .mapToObj(i -> Campaign.weekly(
                        "C" + i,
                        Campaign.hours(i % 8, i % 8 + 1)
                                .and(time -> time.getDayOfWeek().getValue() == i / 8 + 1)))
                .toList();
        ZonedDateTime now = LocalDate.parse("2027-06-07").atStartOfDay(BERLIN);
        Timetable timetable = Campaign.timetable(now, campaigns);
        assertThat(deliver(timetable, now)).isEqualTo(now.plusDays(4).toInstant());
        deliver(timetable, now.plusHours(3));
        assertThat(plan.toWrite()).isEmpty();
    }

    private Instant deliver(Timetable timetable, ZonedDateTime now) {
        Agenda agenda = Agenda.of(Campaign.lineup(timetable, now.toInstant()), CardType.BX_6K2, Bench.PANEL, now);
        plan = Planner.plan(agenda, List.copyOf(card.keySet()), Lineup.UNLIMITED);
        card.keySet().retainAll(plan.files().stream().map(Shelf.Stock::item).toList());
        plan.files()
                .forEach(stock ->
                        stock.file().ifPresent(file -> card.put(stock.item(), ProgramFile.LAYOUT.decode(file.body()))));
        assertThat(card.keySet().stream().map(Item::name))
                .doesNotHaveDuplicates()
                .hasSizeLessThanOrEqualTo(32);
        return plan.coverage(agenda, List.copyOf(card.keySet()));
    }

    private void check(Timetable timetable, ZonedDateTime now, Instant covered) {
        assertThat(plan.playlist().driven()).isFalse();
        assertThat(covered).isAfter(now.toInstant());
        boolean plainWeek =
                BERLIN.getRules().nextTransition(timetable.from()).getInstant().isAfter(timetable.until());
        boolean complete = plainWeek && card.size() < 32;
        if (complete) {
            assertThat(covered).isEqualTo(timetable.until());
        }
        boolean differsThere = false;
        for (Booking booking : timetable.bookings()) {
            List<Area> areas = Composition.of(booking.program(), CardType.BX_6K2, Bench.PANEL, now)
                    .areas(Libraries.WORDS);
            List<ProgramFile> files = card.values().stream()
                    .filter(file -> file.areas().equals(areas))
                    .toList();
            for (Instant at = now.toInstant(); at.isBefore(covered); at = at.plusSeconds(60)) {
                if (playing(files, at, now) != booked(booking, at)) {
                    assertThat(playing(files, at, now))
                            .as("%s at %s", booking, at)
                            .isEqualTo(booked(booking, at));
                }
            }
            differsThere |= playing(files, covered, now) != booked(booking, covered);
            boolean over = booking.slots().stream().noneMatch(slot -> slot.to().isAfter(now.toInstant()));
            for (int quarter = 0; complete && !over && quarter < 28 * 96; quarter++) {
                Instant at = timetable.until().plusSeconds(900L * quarter);
                boolean repeats = !LocalDate.ofInstant(at, now.getOffset()).isAfter(booking.weeklyThrough());
                long wanted = repeats ? booked(booking, at.minus(Duration.ofDays(7L * (quarter / (7 * 96) + 1)))) : 0;
                if (playing(files, at, now) != wanted) {
                    assertThat(playing(files, at, now))
                            .as("%s again at %s", booking, at)
                            .isEqualTo(wanted);
                }
            }
        }
        assertThat(differsThere || covered.equals(timetable.until())).isTrue();
    }

    private static long booked(Booking booking, Instant at) {
        for (Slot slot : booking.slots()) {
            if (!at.isBefore(slot.from()) && at.isBefore(slot.to())) {
                return 1;
            }
        }
        return 0;
    }

    private static long playing(List<ProgramFile> files, Instant at, ZonedDateTime setAt) {
        LocalDateTime clock = LocalDateTime.ofInstant(at, setAt.getOffset());
        LocalDate day = clock.toLocalDate();
        LocalTime time = clock.toLocalTime();
        long count = 0;
        for (ProgramFile file : files) {
            boolean inRange = !day.isBefore(file.firstDay().orElse(day))
                    && !day.isAfter(file.lastDay().orElse(day));
            boolean onWeekday = (file.weekdays() & (1 | 1 << day.getDayOfWeek().getValue())) != 0;
            boolean inPeriod = !file.timed()
                    || (!time.isBefore(file.periods().get(0).from())
                            && !time.isAfter(file.periods().get(0).to()));
            count += inRange && onWeekday && inPeriod ? 1 : 0;
        }
        return count;
    }

    /** A window of up to a day, which may pass midnight, on some weekdays between two dates. */
    private static Campaign campaign(Program program, Random random, LocalDate today) {
        int start = random.nextInt(3) == 0 ? 30 * random.nextInt(7) : random.nextInt(1440);
        int length = random.nextInt(4) == 0 ? 1440 : 1 + random.nextInt(600);
        int weekdays = random.nextBoolean() ? 0xFF : random.nextInt(256);
        LocalDate first = today.plusDays(random.nextInt(9) - 4);
        LocalDate last = random.nextBoolean() ? LocalDate.MAX : first.plusDays(random.nextInt(30));
        Predicate<LocalDateTime> on = time -> {
            LocalDateTime since = time.minusMinutes(start);
            LocalDate day = since.toLocalDate();
            return since.toLocalTime().toSecondOfDay() < length * 60
                    && (weekdays & 1 << day.getDayOfWeek().getValue()) != 0
                    && !day.isBefore(first)
                    && !day.isAfter(last);
        };
        return new Campaign(program, on, random.nextInt(4) == 0 ? LocalDate.MIN : last);
    }
}
