package io.signfleet.drivers.ram;

import static io.signfleet.drivers.Bench.done;
import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.content.Color;
import io.signfleet.content.LiveZone;
import io.signfleet.content.Panel;
import io.signfleet.content.Program;
import io.signfleet.content.TextZone;
import io.signfleet.content.Value;
import io.signfleet.content.Values;
import io.signfleet.drivers.Bench;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.Lineup;
import io.signfleet.drivers.Models;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.simulator.ram.AreaCard;
import io.signfleet.transport.LinkAddress;
import io.signfleet.transport.Priority;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** One sign with its values. The card's time is stopped, and moves on together with the driver's. */
final class Rig implements AutoCloseable {
    final Bench bench = new Bench();
    final SimulatedSign sign;
    final AreaCard held;
    final Card card;

    private final String model;
    private final Panel panel;
    private final Map<String, Value> known = new ConcurrentHashMap<>();
    private final Values values = name -> Optional.ofNullable(known.get(name));

    Rig(String model) {
        this(model, Bench.PANEL, bench -> bench.sign(model), "");
    }

    /** @param options what follows the sign's link */
    Rig(String model, Panel panel, Function<Bench, SimulatedSign> setUp, String options) {
        this.model = model;
        this.panel = panel;
        sign = setUp.apply(bench);
        held = sign.card(AreaCard.class);
        var link = bench.links(Duration.ofSeconds(5)).open(LinkAddress.parse(sign.link() + options));
        card = Models.named(model).attach(link, sign.address(), panel, bench.clock);
        held.stopTime();
    }

    static LiveZone live(String template) {
        return new LiveZone(TextZone.of(template, Color.RED));
    }

    void set(String name, String text) {
        set(name, new Value(text, Optional.empty(), "?"));
    }

    void set(String name, String text, Instant staleAt) {
        set(name, new Value(text, Optional.of(staleAt), "?"));
    }

    void set(String name, Value value) {
        known.put(name, value);
    }

    Instant in(long seconds) {
        return bench.clock.instant().plusSeconds(seconds);
    }

    Instant dueAt() {
        return card.refreshAt().orElseThrow();
    }

    void show(Program... programs) {
        done(card.show(Lineup.of(List.of(programs)).with(values).allowing(0), Priority.OPERATOR));
    }

    void pass(Duration time) {
        bench.clock.set(LocalDateTime.now(bench.clock).plus(time));
        held.step(time);
    }

    /** Gives the requests that it took. */
    List<Object> refreshWhenDue() {
        Duration wait = Duration.between(bench.clock.instant(), dueAt());
        pass((wait.isNegative() ? Duration.ZERO : wait).plusMillis(10));
        return requestsOf(() -> done(card.refresh(Priority.SCHEDULE)));
    }

    List<Object> requestsOf(Runnable work) {
        int before = held.requests().size();
        work.run();
        return held.requests().stream().skip(before).toList();
    }

    void assertShows(String text) {
        assertShows(Bench.text(text));
    }

    void assertShows(Program program) {
        assertThat(held.panel())
                .isEqualTo(Models.named(model).preview(program, values, panel, ZonedDateTime.now(bench.clock)));
    }

    @Override
    public void close() {
        bench.close();
    }
}
