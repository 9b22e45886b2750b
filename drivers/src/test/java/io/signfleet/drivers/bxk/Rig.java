package io.signfleet.drivers.bxk;

import static io.signfleet.drivers.Bench.done;
import static io.signfleet.drivers.Bench.probe;

import io.signfleet.content.Panel;
import io.signfleet.content.Pixels;
import io.signfleet.content.Program;
import io.signfleet.content.Values;
import io.signfleet.drivers.Bench;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.Coverage;
import io.signfleet.drivers.Lineup;
import io.signfleet.drivers.Models;
import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxk.DisplayCommands.UpdateDynamicAreas;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.simulator.bxk.BxkCard;
import io.signfleet.transport.Priority;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;

/** One simulated sign and our handle on it, from noon on Monday, 1 March 2027. */
final class Rig implements AutoCloseable {
    final Bench bench = new Bench();
    final SimulatedSign sign;
    final BxkCard inside;
    Card card;
    private final String model;
    private final Panel panel;

    Rig() {
        this("BX-6K2", Bench.PANEL);
    }

    Rig(String model, Panel panel) {
        this.model = model;
        this.panel = panel;
        sign = bench.sign(model, panel);
        inside = sign.card(BxkCard.class);
        card = attach();
        moveTo("2027-03-01T12:00");
    }

    static Instant instant(String time) {
        return LocalDateTime.parse(time).atZone(Bench.ZONE).toInstant();
    }

    /** Moves our clock, and not the card's. */
    void moveTo(String time) {
        bench.clock.set(LocalDateTime.parse(time));
    }

    void moveTo(Instant time) {
        bench.clock.set(LocalDateTime.ofInstant(time, Bench.ZONE));
    }

    Instant now() {
        return bench.clock.instant();
    }

    Lineup lineup(Campaign... campaigns) {
        return Campaign.lineup(Campaign.timetable(ZonedDateTime.now(bench.clock), List.of(campaigns)), now());
    }

    Coverage show(Lineup lineup) {
        return done(card.show(lineup, Priority.SCHEDULE));
    }

    Coverage show(Campaign... campaigns) {
        return show(lineup(campaigns));
    }

    void refresh() {
        done(card.refresh(Priority.SCHEDULE));
    }

    boolean intact() {
        return probe(card).intact();
    }

    void restart() {
        String memory = card.memory();
        card = attach();
        card.restore(memory, false);
    }

    void cutPower() {
        sign.powerOff();
        sign.powerOn();
    }

    /** What the card shows by itself when its clock reads so. */
    List<String> textsAt(String time) {
        inside.setClock(LocalDateTime.parse(time));
        return inside.texts();
    }

    Pixels preview(Program program, Values values) {
        return Models.named(model).preview(program, values, panel, ZonedDateTime.now(bench.clock));
    }

    List<String> files(String prefix) {
        return inside.files().stream().filter(name -> name.startsWith(prefix)).toList();
    }

    List<Object> requestsOf(Runnable work) {
        int before = inside.requests().size();
        work.run();
        return inside.requests().subList(before, inside.requests().size());
    }

    /** The dynamic area that was set last. */
    Area lastArea() {
        return inside.requests().stream()
                .flatMap(request ->
                        request instanceof UpdateDynamicAreas update ? update.areas().stream() : Stream.empty())
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    @Override
    public void close() {
        bench.close();
    }

    private Card attach() {
        return bench.attach(sign, model, panel, Duration.ofSeconds(30));
    }
}
