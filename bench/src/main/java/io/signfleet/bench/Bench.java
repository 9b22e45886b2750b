package io.signfleet.bench;

import io.signfleet.bench.fault.Trials;
import io.signfleet.bench.rig.Table;
import io.signfleet.bench.speed.Boundary;
import io.signfleet.bench.speed.Bus;
import io.signfleet.bench.speed.Codec;
import io.signfleet.bench.speed.Font;
import io.signfleet.bench.speed.Publishing;
import io.signfleet.bench.speed.Resting;
import io.signfleet.bench.speed.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the cases that its arguments name, or all, and prints a row for each figure. */
final class Bench {
    private interface Case {
        void run(Table table) throws Exception;
    }

    private Bench() {}

    public static void main(String[] arguments) throws Exception {
        Map<String, Case> cases = new LinkedHashMap<>();
        cases.put("publish", Publishing::run);
        cases.put("growth", Publishing::growth);
        cases.put("rest", Resting::run);
        cases.put("bus", Bus::run);
        cases.put("font", Font::run);
        cases.put("values", Values::run);
        cases.put("boundary", Boundary::run);
        cases.put("codec", Codec::run);
        cases.put("faults", Trials::run);
        cases.put("storm", Trials::storm);
        List<String> chosen = arguments.length == 0 ? List.copyOf(cases.keySet()) : List.of(arguments);
        if (!cases.keySet().containsAll(chosen)) {
            System.err.println("The cases are " + String.join(", ", cases.keySet()) + ".");
            System.exit(2);
        }
        var table = new Table();
        for (Map.Entry<String, Case> each : cases.entrySet()) {
            if (chosen.contains(each.getKey())) {
                table.beginCase();
                each.getValue().run(table);
            }
        }
    }
}
