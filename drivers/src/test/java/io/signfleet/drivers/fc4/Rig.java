package io.signfleet.drivers.fc4;

import static io.signfleet.drivers.Bench.done;
import static io.signfleet.drivers.Bench.show;
import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.content.Box;
import io.signfleet.content.Color;
import io.signfleet.content.Program;
import io.signfleet.content.TextZone;
import io.signfleet.content.Value;
import io.signfleet.content.Values;
import io.signfleet.drivers.Bench;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.Coverage;
import io.signfleet.drivers.Lineup;
import io.signfleet.protocol.fc4.ZoneCommands.Progress;
import io.signfleet.protocol.fc4.ZoneCommands.ReadProgress;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.simulator.fc4.Fc4Card;
import io.signfleet.transport.Priority;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A simulated FC4 with a handle on it, and values that a test sets. */
final class Rig implements AutoCloseable {
    static final Box TOP = new Box(0, 0, 128, 16);
    static final Box BOTTOM = new Box(0, 16, 128, 16);

    final Bench bench = new Bench();
    final SimulatedSign sign = bench.sign("FC4");
    final Fc4Card simulated = sign.card(Fc4Card.class);
    final Card card = bench.attach(sign, "FC4");
    private final Map<String, Value> known = new ConcurrentHashMap<>();
    final Values values = name -> Optional.ofNullable(known.get(name));

    static TextZone text(String text, Box box) {
        return TextZone.of(text, Color.RED).in(box);
    }

    void set(String name, String text, Optional<Instant> staleAt) {
        known.put(name, new Value(text, staleAt, "n/a"));
    }

    Coverage show(int allowance, Program... programs) {
        return done(card.show(Lineup.of(List.of(programs)).with(values).allowing(allowance), Priority.SCHEDULE));
    }

    void show(Program... programs) {
        show(Lineup.UNLIMITED, programs);
    }

    Instant now() {
        return bench.clock.instant();
    }

    void pass(Duration time) {
        bench.clock.set(LocalDateTime.now(bench.clock).plus(time));
    }

    /** Moves the clock to when a refresh is due, and gives the requests that it takes. */
    List<Object> refreshWhenDue() {
        pass(Duration.between(now(), card.refreshAt().orElseThrow()));
        return requestsOf(() -> done(card.refresh(Priority.SCHEDULE)));
    }

    /** The card keeps only its last requests, and equal ones recur, so they are told apart by identity. */
    List<Object> requestsOf(Runnable work) {
        Set<Object> before = Collections.newSetFromMap(new IdentityHashMap<>());
        before.addAll(simulated.requests());
        work.run();
        return simulated.requests().stream()
                .filter(request -> !before.contains(request))
                .toList();
    }

    void cutPower() {
        sign.powerOff();
        sign.powerOn();
    }

    /** A handle as after a restart of ours. */
    Card restarted() {
        Card next = bench.attach(sign, "FC4");
        next.restore(card.memory(), false);
        return next;
    }

    /** How long the card plays the first temporary program of a zone. */
    Optional<Duration> lifetime(int zone) {
        return ((Progress) simulated.ask(new ReadProgress(zone))).total();
    }

    void assertShows(Program program) {
        assertThat(simulated.panel()).isEqualTo(bench.preview("FC4", program));
    }

    @Override
    public void close() {
        bench.close();
    }
}
