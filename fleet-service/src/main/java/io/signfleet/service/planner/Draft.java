package io.signfleet.service.planner;

import io.signfleet.drivers.Model;
import io.signfleet.drivers.Models;
import io.signfleet.service.task.Setting;
import io.signfleet.service.task.TaskType;
import io.signfleet.service.task.Wish;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What some screens should have now, less what they have been told. A pure function of the facts and the time. */
final class Draft {
    /** The planner's columns of {@code screen_state}. */
    record Outlook(
            long screenId,
            List<Long> campaignIds,
            @Nullable Long emergencyId,
            @Nullable Instant planAt,
            @Nullable Instant steadyUntil,
            @Nullable Long brightnessPlanId,
            @Nullable Long powerPlanId,
            @Nullable String planProblem) {}

    record Spent(long screenId, TaskType type) {}

    final List<Outlook> outlooks = new ArrayList<>();
    final Set<Document> contents = new HashSet<>();
    final Set<Document> timetables = new HashSet<>();
    final List<Spent> spentOverrides = new ArrayList<>();

    private final Map<TaskType, List<Wish>> wishes = new EnumMap<>(TaskType.class);
    private final Map<Programming.Audience, Week> weeks = new HashMap<>();
    private final Map<Week, Optional<Document>> timetableOf = new HashMap<>();
    private final Map<Facts.Emergency, Document> alerts = new HashMap<>();
    private final Facts facts;
    private final Instant now;
    private final Set<TaskType> afresh;

    /** @param afresh the types for which each screen gets a wish, also one that it has had */
    Draft(Facts facts, Instant now, Set<TaskType> afresh) {
        this.facts = facts;
        this.now = now;
        this.afresh = afresh;
        facts.screens().forEach(this::add);
    }

    List<Wish> wishes(TaskType type) {
        return wishes.getOrDefault(type, List.of());
    }

    private void add(Subject screen) {
        Model model = Models.named(screen.model());
        Week week = weeks.computeIfAbsent(Programming.Audience.of(screen, facts), audience -> new Week(audience, now));
        Optional<Facts.Emergency> emergency = facts.emergencyOf(screen, now);
        Long emergencyId = emergency.map(Facts.Emergency::id).orElse(null);
        var lighting = new Lighting(screen, model, facts, now);

        if (emergency.isPresent()) {
            Document alert = alerts.computeIfAbsent(emergency.get(), Document::ofEmergency);
            wishContent(screen, Optional.of(alert), Optional.empty(), emergencyId);
        } else if (model.holdsTimetable()) {
            wishContent(screen, week.content(), timetableOf.computeIfAbsent(week, Week::timetable), null);
        } else {
            wishContent(screen, week.content(), Optional.empty(), null);
        }
        lighting.brightness()
                .ifPresent(setting -> wishSetting(screen, TaskType.BRIGHTNESS, setting, emergencyId, false));
        lighting.power().ifPresent(setting -> {
            boolean on = ((Setting.Power) setting).on();
            wishSetting(
                    screen,
                    TaskType.POWER,
                    setting,
                    emergencyId,
                    on && (lighting.mayBeAsleep() || afresh.contains(TaskType.POWER)));
        });
        lighting.spentOverrides().forEach(type -> spentOverrides.add(new Spent(screen.id(), type)));

        Instant planAt = Stream.of(week.planAt(), lighting.planAt(), emergency.map(Facts.Emergency::until))
                .flatMap(Optional::stream)
                .min(Comparator.naturalOrder())
                .orElse(null);
        outlooks.add(new Outlook(
                screen.id(),
                week.campaignIds(),
                emergencyId,
                planAt,
                emergency.isPresent() ? null : week.steadyUntil().orElse(null),
                lighting.planIdFor(TaskType.BRIGHTNESS).orElse(null),
                lighting.planIdFor(TaskType.POWER).orElse(null),
                lighting.problem().orElse(null)));
    }

    private void wishContent(
            Subject screen, Optional<Document> content, Optional<Document> timetable, @Nullable Long emergencyId) {
        var wish = new Wish(screen.id(), digestOf(content), digestOf(timetable), null, emergencyId, false);
        var nothing = new Wish(screen.id(), null, null, null, null, false);
        if (!wish.equals(screen.current().getOrDefault(TaskType.CONTENT, nothing))) {
            content.ifPresent(contents::add);
            timetable.ifPresent(timetables::add);
            wish(TaskType.CONTENT, wish);
        }
    }

    private void wishSetting(
            Subject screen, TaskType type, Setting setting, @Nullable Long emergencyId, boolean wakes) {
        if (afresh.contains(type) || !screen.currentSetting(type).equals(Optional.of(setting))) {
            wish(type, new Wish(screen.id(), null, null, setting, emergencyId, wakes));
        }
    }

    private void wish(TaskType type, Wish wish) {
        wishes.computeIfAbsent(type, key -> new ArrayList<>()).add(wish);
    }

    private static @Nullable String digestOf(Optional<Document> document) {
        return document.map(Document::digest).orElse(null);
    }
}
