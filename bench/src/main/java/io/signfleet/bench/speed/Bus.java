package io.signfleet.bench.speed;

import static io.signfleet.bench.rig.Table.count;
import static io.signfleet.bench.rig.Table.time;
import static io.signfleet.bench.rig.Table.times;

import io.signfleet.bench.rig.Api;
import io.signfleet.bench.rig.Service;
import io.signfleet.bench.rig.Table;
import io.signfleet.bench.rig.Timing;
import io.signfleet.simulator.Faults;
import io.signfleet.simulator.SimulatedLink;
import io.signfleet.simulator.SimulatedSign;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** A message to all signs on a pseudo-terminal that is paced as an RS-485 bus. */
public record Bus(int baud, int dead, List<SimulatedSign> alive, List<Integer> screenIds) {
    private static final int SIGNS = 32;

    private static final int BITS_A_BYTE = 10;
    private static final Duration TURNAROUND = Duration.ofMillis(5);

    private record Round(double taken, double needed) {
        double ratio() {
            return taken / needed;
        }
    }

    /** The four buses run side by side, as each mostly waits. */
    public static void run(Table table) throws IOException {
        try (var signs = new Signs(Signs.BX_K);
                var service = new Service()) {
            List<Bus> buses =
                    List.of(lay(signs, 9600, 0), lay(signs, 9600, 2), lay(signs, 57_600, 0), lay(signs, 57_600, 2));
            signs.addTo(service.api());
            List<CompletableFuture<Round>> rounds = buses.stream()
                    .map(bus -> CompletableFuture.supplyAsync(
                            () -> bus.middleRound(service.api()), work -> new Thread(work).start()))
                    .toList();
            for (int i = 0; i < buses.size(); i++) {
                buses.get(i).report(table, rounds.get(i).join());
            }
        }
    }

    private static Bus lay(Signs signs, int baud, int dead) {
        int first = signs.all.size();
        SimulatedLink link = signs.simulator.serial(baud);
        for (int address = 1; address <= SIGNS; address++) {
            SimulatedSign sign = signs.plugIn(link, OptionalInt.of(address));
            sign.faults(Faults.NONE.withLatency(TURNAROUND));
            sign.silent(address > SIGNS - dead);
        }
        return new Bus(
                baud,
                dead,
                List.copyOf(signs.all.subList(first, first + SIGNS - dead)),
                IntStream.rangeClosed(first + 1, first + SIGNS).boxed().toList());
    }

    private Round middleRound(Api api) {
        var recorder = new Recorder(alive);
        List<Round> rounds = new ArrayList<>();
        // A slow bus has time for fewer.
        for (int round = 0; round < (baud > 9600 ? 9 : 3); round++) {
            String text = "Round " + round;
            awaitQuiet(recorder);
            double least = rounds.stream().mapToDouble(Round::needed).min().orElse(0);
            double taken = api.publish(text, "{'screenIds': %s}".formatted(screenIds), alive.size(), least);
            Recorder.Conversation one = recorder.take();
            double needed =
                    (double) one.bytes() * BITS_A_BYTE / baud + one.requests().size() * TURNAROUND.toMillis() / 1000.0;
            rounds.add(new Round(taken, needed * alive.size()));
            if (!alive.stream().allMatch(sign -> sign.card().texts().equals(List.of(text)))) {
                throw new IllegalStateException("A sign on the bus does not show \"" + text + "\"");
            }
        }
        rounds.sort(Comparator.comparingDouble(Round::ratio));
        return rounds.get(rounds.size() / 2);
    }

    /** Lets the polls that had to wait for the last round go by, as they would otherwise count as this round's frames. */
    private void awaitQuiet(Recorder recorder) {
        Timing.pause(2 * dead + 50_000.0 / baud);
        recorder.take();
    }

    private void report(Table table, Round round) {
        double most = dead == 0 ? 1.15 : 1.3;
        table.row(
                "%d signs on a bus at %s baud%s"
                        .formatted(SIGNS, count(baud), dead == 0 ? "" : ", " + dead + " of them dead"),
                "%s for %s on the wire: %s".formatted(time(round.taken), time(round.needed), times(round.ratio())),
                most + " ×",
                round.ratio() <= most);
    }
}
