package io.signfleet.service.cli;

import io.signfleet.content.Colors;
import io.signfleet.content.ContentException;
import io.signfleet.content.Panel;
import io.signfleet.service.json.Names;
import io.signfleet.service.settings.StartupException;
import io.signfleet.simulator.Faults;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.simulator.Simulator;
import io.vertx.core.json.JsonObject;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        description = "Runs virtual cards on 127.0.0.1, and prints for each the JSON that adds it as a screen.",
        showDefaultValues = true,
        sortOptions = false)
final class SimulateCommand implements Callable<Integer> {
    /** A sign takes a listening socket and a connected one, and many systems allow a process about 10,000 files. */
    private static final int MAX_SIGNS = 3000;

    @Option(names = "--count", description = "How many cards.")
    int count = 1;

    @Option(names = "--model", description = "The maker's name for the card.")
    String model = "BX-6K2";

    @Option(names = "--port", description = "The first card's port; the others follow it. 0 picks free ones.")
    int port = 5005;

    @Option(names = "--address", description = "Each card's address on its link.")
    int address = 1;

    @Option(names = "--width", description = "In pixels.")
    int width = 128;

    @Option(names = "--height", description = "In pixels.")
    int height = 32;

    @Option(names = "--colors", description = "mono, red-green or rgb.")
    String colors = "red-green";

    @Option(names = "--seed", description = "The same seed gives the same faults.")
    long seed = 1;

    @Option(names = "--latency", paramLabel = "<ms>", description = "How long each reply takes.")
    int latency;

    @Option(names = "--loss", description = "The chance, 0 to 1, that a frame is lost.")
    double loss;

    @Option(names = "--corruption", description = "The chance that a frame is damaged.")
    double corruption;

    @Option(names = "--busy", description = "The chance that a card says that it is busy.")
    double busy;

    @Option(names = "--disconnects", description = "The chance that a card hangs up instead of answering.")
    double disconnects;

    static void checkCount(String option, int count) {
        if (count < 1 || count > MAX_SIGNS) {
            throw new StartupException(option + " must be from 1 to " + MAX_SIGNS + ", not " + count + ".");
        }
    }

    @Override
    public Integer call() throws InterruptedException {
        checkCount("--count", count);
        try (var simulator = new Simulator()) {
            for (int i = 0; i < count; i++) {
                System.out.println(start(simulator, i).encode());
            }
            System.err.println("The cards are listening. Stop them with Ctrl-C.");
            new CountDownLatch(1).await();
            return 0;
        } catch (IllegalArgumentException | IllegalStateException | ContentException e) {
            throw new StartupException(String.valueOf(e.getMessage()), e);
        }
    }

    private JsonObject start(Simulator simulator, int index) {
        Colors leds = Names.parse(Colors.class, colors)
                .orElseThrow(() -> new StartupException("--colors " + Names.mustBeOneOf(Colors.class) + "."));
        var faults = new Faults(seed + index, Duration.ofMillis(latency), loss, corruption, busy, disconnects);
        SimulatedSign sign =
                simulator.start(model, new Panel(width, height, leds), address, port == 0 ? 0 : port + index);
        sign.faults(faults);
        return new JsonObject()
                .put("name", "Simulated " + (index + 1))
                .put("model", model)
                .put("link", sign.link())
                .put("address", address)
                .put("width", width)
                .put("height", height)
                .put("colors", colors);
    }
}
