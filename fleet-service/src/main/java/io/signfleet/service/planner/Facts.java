package io.signfleet.service.planner;

import static java.util.Objects.requireNonNull;

import io.signfleet.content.Color;
import io.signfleet.service.api.ProblemException;
import io.signfleet.service.database.Transaction;
import io.signfleet.service.routine.Routine;
import io.signfleet.service.schedule.Calendars;
import io.signfleet.service.schedule.Schedule;
import io.signfleet.service.schedule.Timeline.Contender;
import io.signfleet.service.schedule.Timing;
import io.signfleet.service.targeting.Reach;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that decides what some screens show. */
public final class Facts {
    /**
     * One version of a campaign.
     *
     * @param id the campaign's, as the API knows it
     * @param zones its program's, as JSON
     */
    public record Entrant(long id, String name, int priority, Timing timing, String zones) {
        public Contender contender() {
            return new Contender(id, priority, timing);
        }
    }

    public record Emergency(
            long id, String text, Color color, @Nullable Instant until) {}

    record Plan(long id, String name, Routine routine) {}

    private record Version(long versionId, long id, String name, int priority, Schedule schedule, String zones) {}

    private record Fallback(long id, String zones) {}

    private final List<Subject> screens;
    private final Map<Long, Entrant> versions = new HashMap<>();
    private final Map<Long, String> fallbacks = new HashMap<>();
    private final Map<Long, Plan> plans = new HashMap<>();
    private final Map<Long, Emergency> emergencies = new HashMap<>();

    private Facts(List<Subject> screens) {
        this.screens = screens;
    }

    public static Uni<Facts> load(Transaction tx, Collection<Long> screenIds) {
        return Subject.load(tx, screenIds)
                .map(Facts::new)
                .call(facts -> facts.loadCampaigns(tx))
                .call(facts -> facts.loadTheRest(tx));
    }

    /** The facts of one screen, or a 404. */
    public static Uni<Facts> loadOne(Transaction tx, long screenId) {
        return Reach.requireScreen(tx, screenId)
                .chain(() -> load(tx, List.of(screenId)))
                .invoke(facts -> {
                    if (facts.screens.isEmpty()) {
                        throw ProblemException.notFound("screen", screenId);
                    }
                });
    }

    /** By id. */
    public List<Subject> screens() {
        return screens;
    }

    /** By id. */
    public List<Entrant> campaignsOf(Subject screen) {
        return screen.versionIds().stream()
                .map(id -> requireNonNull(versions.get(id)))
                .sorted(Comparator.comparingLong(Entrant::id))
                .toList();
    }

    /** Of those that are on, the newest. */
    public Optional<Emergency> emergencyOf(Subject screen, Instant now) {
        return screen.emergencyIds().stream()
                .map(emergencies::get)
                .filter(one -> one != null && (one.until == null || now.isBefore(one.until)))
                .findFirst();
    }

    /** Its zones, as JSON. */
    Optional<String> fallbackOf(Subject screen) {
        return Optional.ofNullable(screen.fallbackProgramId()).map(fallbacks::get);
    }

    /** The plan with the last word, of those that have something to say. */
    Optional<Plan> planOf(Subject screen, Predicate<Routine> applies) {
        return screen.planIds().stream()
                .map(id -> requireNonNull(plans.get(id)))
                .filter(plan -> applies.test(plan.routine))
                .findFirst();
    }

    private Uni<?> loadCampaigns(Transaction tx) {
        return tx.rowsOf(Version.class, """
                        select c.id as version_id, coalesce(c.version_of, c.id) as id, c.name, c.priority, c.schedule,
                            cast(p.zones as text) as zones
                        from campaign c join program p on p.id = c.program_id where c.id = any(?1)
                        """, idsOf(screen -> screen.versionIds().stream()))
                .call(rows -> Calendars.load(tx, rows.stream().map(Version::schedule))
                        .invoke(calendars -> rows.forEach(row -> versions.put(
                                row.versionId,
                                new Entrant(
                                        row.id,
                                        row.name,
                                        row.priority,
                                        calendars.timingOf(row.schedule),
                                        row.zones)))));
    }

    private Uni<?> loadTheRest(Transaction tx) {
        return tx.rowsOf(
                        Fallback.class,
                        "select id, cast(zones as text) as zones from program where id = any(?1)",
                        idsOf(screen -> Stream.ofNullable(screen.fallbackProgramId())))
                .invoke(rows -> rows.forEach(row -> fallbacks.put(row.id, row.zones)))
                .chain(() -> tx.rowsOf(
                        Plan.class,
                        "select id, name, routine from plan where id = any(?1)",
                        idsOf(screen -> screen.planIds().stream())))
                .invoke(rows -> rows.forEach(row -> plans.put(row.id, row)))
                .chain(() -> tx.rowsOf(
                        Emergency.class,
                        "select id, text, color, until from emergency where id = any(?1)",
                        idsOf(screen -> screen.emergencyIds().stream())))
                .invoke(rows -> rows.forEach(row -> emergencies.put(row.id, row)));
    }

    private Set<Long> idsOf(Function<Subject, Stream<Long>> named) {
        return screens.stream().flatMap(named).collect(Collectors.toSet());
    }
}
