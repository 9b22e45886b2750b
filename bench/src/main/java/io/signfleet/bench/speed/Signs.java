package io.signfleet.bench.speed;

import io.signfleet.bench.rig.Api;
import io.signfleet.simulator.SimulatedLink;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.simulator.Simulator;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;

/** Simulated signs of one model, 128 by 32 pixels. */
final class Signs implements AutoCloseable {
    static final String BX_K = "BX-6K2";

    final Simulator simulator = new Simulator();
    final List<SimulatedSign> all = new ArrayList<>();
    private final String model;

    Signs(String model) {
        this.model = model;
    }

    /** Each has a connection of its own. */
    static Signs onTcp(String model, int count) {
        var signs = new Signs(model);
        for (int i = 0; i < count; i++) {
            signs.plugIn(signs.simulator.tcpOnSharedPort(), OptionalInt.empty());
        }
        return signs;
    }

    SimulatedSign plugIn(SimulatedLink link, OptionalInt address) {
        SimulatedSign sign = link.plugIn(model, Api.PANEL, address);
        all.add(sign);
        return sign;
    }

    /** Gives the target of all. */
    String addTo(Api api) {
        api.add(all, sign -> model);
        return api.group("all");
    }

    void checkShowing(String text) {
        check("show \"" + text + "\"", sign -> sign.card().texts().equals(List.of(text)));
    }

    /** A time is worth nothing if the cards did not get what they were sent. */
    void check(String what, Predicate<SimulatedSign> holds) {
        long wrong = all.stream().filter(holds.negate()).count();
        if (wrong > 0) {
            throw new IllegalStateException(wrong + " of " + all.size() + " signs do not " + what);
        }
    }

    @Override
    public void close() {
        simulator.close();
    }
}
