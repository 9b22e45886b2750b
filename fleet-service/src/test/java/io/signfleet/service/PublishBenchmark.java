package io.signfleet.service;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.signfleet.service.harness.Fleet;
import io.signfleet.service.harness.Fleet.Sign;
import io.signfleet.service.harness.Launched;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Run by {@code ./signfleet bench}, and by no test. {@code docs/performance.md} has the method. */
class PublishBenchmark {
    private static final int ROUNDS = 6;

    @Test
    void publish(@TempDir Path temporary) throws IOException {
        System.out.println("| Signs | First publish | Next " + (ROUNDS - 1) + ": median | slowest | Most threads |");
        System.out.println("|--:|--:|--:|--:|--:|");
        for (String count : System.getProperty("signs", "100,1000").split(",", -1)) {
            var settings =
                    Map.of("SIGNFLEET_DATA_DIR", temporary.resolve(count).toString(), "SIGNFLEET_POLL_SECONDS", "30");
            try (var fleet = new Fleet(settings)) {
                measure(fleet, Integer.parseInt(count));
            }
        }
    }

    private static void measure(Fleet fleet, int count) throws IOException {
        List<Sign> signs = IntStream.range(0, count)
                .mapToObj(i -> fleet.add(fleet.plugIn("BX-6K2"), "BX-6K2", ", 'tags': ['all']"))
                .toList();
        JsonNode group = fleet.api().create("groups", "{'name': 'All', 'tags': ['all']}");
        fleet.awaitState(signs.get(count - 1), "connection", "online");
        List<Long> millis = new ArrayList<>();
        var threads = new AtomicLong();

        for (int round = 0; round < ROUNDS; round++) {
            String text = "欢迎光临 Round " + round;
            String message = "{'zones': [{'type': 'text', 'text': '%s'}], 'target': {'groupIds': [%s]}}"
                    .formatted(text, group.get("id"));
            long start = System.nanoTime();
            String job = "jobs/" + fleet.api().create("messages", message).get("jobId");
            Fleet.eventually().until(() -> {
                threads.accumulateAndGet(threadsOf(fleet.service()), Math::max);
                return fleet.api().get(job).at("/counts/done").asInt() == count;
            });
            millis.add(Duration.ofNanos(System.nanoTime() - start).toMillis());
            assertThat(signs).allMatch(sign -> sign.card().texts().equals(List.of(text)));
        }

        List<Long> later = millis.stream().skip(1).sorted().toList();
        System.out.printf(
                "| %,d | %,d ms | %,d ms | %,d ms | %s |%n",
                count,
                millis.get(0),
                later.get(later.size() / 2),
                later.get(later.size() - 1),
                threads.get() > 0 ? threads : "unknown");
    }

    /** Linux only; 0 elsewhere. */
    private static long threadsOf(Launched service) throws IOException {
        Path tasks = Path.of("/proc/" + service.pid() + "/task");
        if (!Files.exists(tasks)) {
            return 0;
        }
        try (Stream<Path> threads = Files.list(tasks)) {
            return threads.count();
        }
    }
}
