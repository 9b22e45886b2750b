package io.signfleet.drivers.bxk;

import static io.signfleet.drivers.bxk.Plays.dayOf;
import static io.signfleet.drivers.bxk.Plays.startOf;

import io.signfleet.drivers.bxk.Inventory.Item;
import io.signfleet.protocol.bxk.CardType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The program files that a card would hold if it had room. On a crowded day, one with more periods than a card has
 * files, each program has one file that plays all day, and we pick among them from RAM.
 */
final class Wishes {
    /** @param worthWriting false for one that stays if the card has it, and is not written yet */
    record Wish(Matter matter, Plays plays, boolean worthWriting) {}

    /** One matter's times on the card's clock. */
    private record Demand(Matter matter, Spans times, int through) {}

    private final Agenda agenda;
    private final List<Item> held;
    private final List<Demand> demands;
    private final long now;
    private final int today;

    Wishes(Agenda agenda, Map<Composition, Matter> matters, List<Item> held) {
        this.agenda = agenda;
        this.held = held;
        now = agenda.wallNow();
        today = dayOf(now);
        Map<List<?>, Demand> alike = new LinkedHashMap<>();
        for (Agenda.Act act : agenda.acts()) {
            int through = act.through() < agenda.endDay() ? 0 : act.through();
            act.composition()
                    .map(matters::get)
                    .ifPresent(matter -> alike.merge(
                            List.of(matter.content(), through),
                            new Demand(matter, agenda.wall().read(act.slots()), through),
                            (one, other) -> new Demand(matter, one.times.plus(other.times), through)));
        }
        demands = List.copyOf(alike.values());
    }

    /** The nearest first. Nearness counts from midnight, so that no file loses its place in the course of a day. */
    List<Wish> inOrder(boolean keepAll) {
        // The last few changes of a crowded day would fit, and are not worth a write each.
        if (isCrowded(today) && (edgeAfter(now) < startOf(today + 1) || isCrowded(today + 1))) {
            return demands.stream().map(this::allDay).toList();
        }
        long cut = IntStream.range(today + 1, agenda.endDay())
                .filter(this::isCrowded)
                .mapToLong(day -> edgeAfter(startOf(day)))
                .findFirst()
                .orElse(Long.MAX_VALUE);
        Map<Wish, Long> starts = new LinkedHashMap<>();
        for (Demand demand : demands) {
            List<Plays> own = demand.matter.among(held).map(Item::plays).toList();
            for (Plays plays : new Packing(demand.times, now, agenda.endDay(), demand.through).files(own, keepAll)) {
                Spans times = plays.between(startOf(today), startOf(agenda.endDay() + Plays.WEEK));
                starts.put(new Wish(demand.matter, plays, times.nextFrom(now) < cut), times.nextFrom(0));
            }
        }
        return starts.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** It ends with its program's last day. One that lasts past tomorrow is not rewritten just to last longer. */
    private Wish allDay(Demand demand) {
        long end = demand.times.all().stream().mapToLong(Spans.Span::to).max().orElse(now + 1);
        int last = Math.max(demand.through, dayOf(end - 1));
        Plays plays = demand.matter
                .among(held)
                .map(Item::plays)
                .filter(file -> file.equals(Plays.through(file.lastDay())))
                .filter(file -> file.lastDay() <= last && file.lastDay() >= Math.min(last, today + 1))
                .findFirst()
                .orElse(Plays.through(last));
        return new Wish(demand.matter, plays, false);
    }

    private boolean isCrowded(int day) {
        return demands.stream()
                        .mapToInt(demand -> demand.times
                                .within(startOf(day), startOf(day + 1))
                                .all()
                                .size())
                        .sum()
                > CardType.MAX_PROGRAMS;
    }

    private long edgeAfter(long second) {
        return demands.stream()
                .mapToLong(demand -> demand.times.edgeAfter(second))
                .min()
                .orElse(Long.MAX_VALUE);
    }
}
