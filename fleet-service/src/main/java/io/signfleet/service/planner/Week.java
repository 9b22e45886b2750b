package io.signfleet.service.planner;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.signfleet.drivers.Timetable;
import io.signfleet.service.json.Json;
import io.signfleet.service.schedule.Span;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** An audience's coming week, seen from one instant. It starts at midnight, so it is the same all day. */
final class Week {
    private record Stored(Instant from, Instant until, List<Booking> bookings) {}

    private record Booking(@JsonRawValue String zones, List<Timetable.Slot> slots, LocalDate weeklyThrough) {}

    private final Programming.Audience audience;
    private final LocalDate today;
    private final Span range;
    private final List<Programming.Part> parts;
    private final int present;
    private final Optional<Document> content;

    Week(Programming.Audience audience, Instant now) {
        this.audience = audience;
        today = LocalDate.ofInstant(now, audience.zone());
        range = new Span(startOf(today, audience), startOf(today.plusDays(Timetable.DAYS), audience));
        parts = Programming.of(audience, range);
        present =
                (int) parts.stream().takeWhile(part -> !part.to().isAfter(now)).count();
        content = Document.ofPrograms(parts.get(present).programs());
    }

    List<Long> campaignIds() {
        return parts.get(present).campaignIds();
    }

    /** What shows now. */
    Optional<Document> content() {
        return content;
    }

    /** Up to when what shows now stays right, as far as the week tells. Empty if nothing is meant for the screen. */
    Optional<Instant> steadyUntil() {
        List<String> showing = parts.get(present).programs();
        return parts.stream()
                .skip(present)
                .takeWhile(part -> part.programs().equals(showing))
                .map(Programming.Part::to)
                .reduce((earlier, later) -> later)
                .filter(until -> isTargeted());
    }

    /** At the next boundary, or when the week rolls on. */
    Optional<Instant> planAt() {
        Instant next = Collections.min(List.of(parts.get(present).to(), startOf(today.plusDays(1), audience)));
        return Optional.of(next).filter(any -> isTargeted());
    }

    private boolean isTargeted() {
        return !audience.campaigns().isEmpty() || audience.fallback().isPresent();
    }

    /** Empty where the same shows for good. */
    Optional<Document> timetable() {
        LocalDate lastDay = today.plusDays(Timetable.DAYS - 1);
        Map<String, List<Timetable.Slot>> slots = new TreeMap<>();
        Set<Long> shown = new HashSet<>();
        for (Programming.Part part : parts) {
            shown.addAll(part.campaignIds());
            part.programs().forEach(zones -> extend(slots.computeIfAbsent(zones, key -> new ArrayList<>()), part));
        }
        Map<String, LocalDate> through = new HashMap<>();
        audience.campaigns().stream()
                .filter(campaign -> shown.contains(campaign.id()))
                .forEach(campaign -> through.merge(
                        campaign.zones(),
                        campaign.timing().weeklyThrough(lastDay),
                        (one, other) -> one.isBefore(other) ? one : other));
        List<Booking> bookings = slots.entrySet().stream()
                .map(one ->
                        new Booking(one.getKey(), one.getValue(), through.getOrDefault(one.getKey(), LocalDate.MAX)))
                .toList();
        List<Timetable.Slot> always = List.of(new Timetable.Slot(range.from(), range.to()));
        return bookings.stream().allMatch(one -> one.slots.equals(always) && one.weeklyThrough.equals(LocalDate.MAX))
                ? Optional.empty()
                : Optional.of(Document.of(Json.write(new Stored(range.from(), range.to(), bookings))));
    }

    private static void extend(List<Timetable.Slot> slots, Programming.Part part) {
        boolean goesOn = !slots.isEmpty() && slots.get(slots.size() - 1).to().equals(part.from());
        slots.add(new Timetable.Slot(goesOn ? slots.remove(slots.size() - 1).from() : part.from(), part.to()));
    }

    private static Instant startOf(LocalDate day, Programming.Audience audience) {
        return day.atStartOfDay(audience.zone()).toInstant();
    }
}
