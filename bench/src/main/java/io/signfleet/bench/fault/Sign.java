package io.signfleet.bench.fault;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.bench.rig.Api;
import io.signfleet.content.Color;
import io.signfleet.content.Program;
import io.signfleet.content.TextZone;
import io.signfleet.drivers.Model;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.simulator.SimulatedLink;
import io.signfleet.simulator.SimulatedSign;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** A simulated sign, and how its panel looked whenever its card spoke. */
final class Sign implements SimulatedSign.Tap {
    private record Look(String model, String text) {}

    private static final Map<Look, Integer> LOOKS = new ConcurrentHashMap<>();

    final int id;
    final Model model;
    final SimulatedLink link;
    final SimulatedSign hardware;

    /** Each look, as its hash, from when it was first seen. */
    private final NavigableMap<Instant, Integer> seen = new TreeMap<>();

    Sign(int id, Model model, SimulatedLink link, int address) {
        this.id = id;
        this.model = model;
        this.link = link;
        hardware = link.plugIn(model.name(), Api.PANEL, OptionalInt.of(address));
        hardware.tap(this);
    }

    boolean shows(String text) {
        return look() == lookOf(text);
    }

    synchronized boolean showed(String text, Instant from, Instant to) {
        Instant start = requireNonNullElse(seen.floorKey(from), from);
        return seen.subMap(start, true, to, true).containsValue(lookOf(text));
    }

    /** Whether the request may change anything on its card. */
    boolean isChangedBy(Object request) {
        return model.commands().stream()
                .noneMatch(command -> command.harmless() && command.type().isInstance(request));
    }

    @Override
    public void heard(Bytes bytes) {}

    @Override
    public synchronized void said(Bytes bytes) {
        int look = look();
        if (seen.isEmpty() || seen.lastEntry().getValue() != look) {
            seen.put(Instant.now(), look);
        }
    }

    @Override
    public String toString() {
        return "screen %d, a %s on %s".formatted(id, model.name(), hardware.link());
    }

    private int look() {
        return hardware.card().panel().hashCode();
    }

    private int lookOf(String text) {
        return LOOKS.computeIfAbsent(
                new Look(model.name(), text),
                look -> model.preview(
                                Program.of(TextZone.of(text, Color.RED)), Api.PANEL, ZonedDateTime.now(ZoneOffset.UTC))
                        .hashCode());
    }
}
