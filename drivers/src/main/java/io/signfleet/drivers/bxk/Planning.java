package io.signfleet.drivers.bxk;

import io.signfleet.content.Panel;
import io.signfleet.content.Program;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.Lineup;
import io.signfleet.drivers.Timetable;
import io.signfleet.drivers.bxk.Inventory.Item;
import io.signfleet.drivers.support.InUse;
import io.signfleet.protocol.bxk.CardType;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * An agenda and the plans for it, worked out once for all cards that get the same lineup in the same second. It is
 * forgotten when the last of their deliveries is.
 */
final class Planning {
    private static final InUse<Occasion, Planning> IN_USE = new InUse<>();

    private record Occasion(
            List<Program> programs, Optional<Timetable> timetable, CardType type, Panel panel, ZonedDateTime second) {}

    private record Start(List<Item> held, int allowance) {}

    @SuppressWarnings({"unused", "FieldCanBeLocal"}) // Holding the key is what keeps this shared.
    private final Occasion occasion;

    private final Agenda agenda;
    private final Map<Start, Plan> plans = new ConcurrentHashMap<>();

    private Planning(Occasion occasion, Lineup lineup) {
        this.occasion = occasion;
        agenda = Agenda.of(lineup, occasion.type, occasion.panel, occasion.second);
    }

    /** @throws CardException as {@link Agenda#of} does */
    static Planning of(Lineup lineup, CardType type, Panel panel, ZonedDateTime now) {
        var occasion =
                new Occasion(lineup.programs(), lineup.timetable(), type, panel, now.truncatedTo(ChronoUnit.SECONDS));
        return IN_USE.get(occasion, () -> new Planning(occasion, lineup));
    }

    Agenda agenda() {
        return agenda;
    }

    /** @throws CardException as {@link Planner#plan} does */
    Plan planFor(List<Item> held, int allowance) {
        return plans.computeIfAbsent(new Start(held, allowance), start -> Planner.plan(agenda, held, allowance));
    }
}
