package io.signfleet.service.cli;

import static java.util.Objects.requireNonNullElse;

import io.signfleet.content.Colors;
import io.signfleet.content.ContentException;
import io.signfleet.content.Panel;
import io.signfleet.drivers.Model;
import io.signfleet.drivers.Models;
import io.signfleet.service.json.Names;
import io.signfleet.service.settings.StartupException;
import io.signfleet.simulator.Dialling;
import io.signfleet.simulator.Faults;
import io.signfleet.simulator.SimulatedLink;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.simulator.Simulator;
import io.vertx.core.json.JsonObject;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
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

    @Option(names = "--link", description = "tcp, udp, serial, serial-server, dial-in or gprs.")
    String link = "tcp";

    @Option(names = "--baud", description = "For serial and serial-server, which put all cards on one bus.")
    int baud = 57_600;

    @Option(
            names = "--port",
            description =
                    "The first card's port, and the others follow it; 0 picks free ones. For dial-in and gprs, the service's port.")
    int port = 5005;

    @Option(
            names = "--address",
            description = "The first card's address, if not the factory's. On a bus the others follow it.")
    @Nullable
    Integer address;

    @Option(
            names = "--same-address",
            description = "Leave all cards of a bus on one address, as they come from the factory.")
    boolean sameAddress;

    @Option(
            names = "--search-port",
            description = "A UDP port on which all cards answer a search, as they would a broadcast.")
    @Nullable
    Integer searchPort;

    @Option(
            names = "--control-port",
            description =
                    "An HTTP port for looking at the cards, adding some and making them fail; 0 picks a free one.")
    @Nullable
    Integer controlPort;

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

    @Option(
            names = "--odd-replies",
            description = "The chance that a reply is 3 s late, and again that it is doubled, and that it is split.")
    double oddReplies;

    private enum Way {
        TCP,
        UDP,
        SERIAL,
        SERIAL_SERVER,
        DIAL_IN,
        GPRS
    }

    /** The one link of all cards, where they share one. */
    private @Nullable SimulatedLink bus;

    private final Set<SimulatedLink> cables = new HashSet<>();
    private final List<SimulatedSign> signs = new CopyOnWriteArrayList<>();

    static void checkCount(String option, int count) {
        if (count < 1 || count > MAX_SIGNS) {
            throw new StartupException(option + " must be from 1 to " + MAX_SIGNS + ", not " + count + ".");
        }
    }

    @Override
    public Integer call() throws InterruptedException {
        checkCount("--count", count);
        try (var simulator = new Simulator()) {
            Runtime.getRuntime().addShutdownHook(new Thread(simulator::close, "close-links"));
            for (int i = 0; i < count; i++) {
                System.out.println(start(simulator, new JsonObject()).encode());
            }
            if (searchPort != null) {
                simulator.broadcastTo(searchPort, List.copyOf(cables));
            }
            if (controlPort != null) {
                int bound = new Workbench(signs, given -> start(simulator, given)).listen(controlPort);
                System.err.println("Control them at http://127.0.0.1:" + bound + "/cards");
            }
            System.err.println("The cards are listening. Stop them with Ctrl-C.");
            new CountDownLatch(1).await();
            return 0;
        } catch (IllegalArgumentException | IllegalStateException | ContentException e) {
            throw new StartupException(String.valueOf(e.getMessage()), e);
        }
    }

    /** @param given the model, width, height and colors, where they are not those of the options */
    private synchronized JsonObject start(Simulator simulator, JsonObject given) {
        int index = signs.size();
        checkCount("The number of cards", index + 1);
        Colors leds = Names.parse(Colors.class, given.getString("colors", colors))
                .orElseThrow(() -> new StartupException("--colors " + Names.mustBeOneOf(Colors.class) + "."));
        var faults = Faults.seeded(seed + index)
                .withLatency(Duration.ofMillis(latency))
                .withLoss(loss)
                .withCorruption(corruption)
                .withBusy(busy)
                .withDisconnects(disconnects)
                .withOddReplies(oddReplies);
        var panel = new Panel(given.getInteger("width", width), given.getInteger("height", height), leds);
        Model known = Models.named(given.getString("model", model));
        SimulatedLink cable = linkFor(simulator, index);
        cables.add(cable);
        int own = requireNonNullElse(address, known.factoryAddress()) + (cable == bus && !sameAddress ? index : 0);
        SimulatedSign sign = cable.plugIn(known.name(), panel, OptionalInt.of(own));
        signs.add(sign);
        sign.faults(faults);
        return new JsonObject()
                .put("name", "Simulated " + (index + 1))
                .put("model", known.name())
                .put("link", sign.link())
                .put("address", own)
                .put("width", panel.width())
                .put("height", panel.height())
                .put("colors", Names.of(leds));
    }

    private SimulatedLink linkFor(Simulator simulator, int index) {
        Way way = Names.parse(Way.class, link)
                .orElseThrow(() -> new StartupException("--link " + Names.mustBeOneOf(Way.class) + "."));
        int ownPort = port == 0 ? 0 : port + index;
        return switch (way) {
            case TCP -> simulator.tcp(ownPort);
            case UDP -> simulator.udp(ownPort);
            case SERIAL -> shared(() -> simulator.serial(baud));
            case SERIAL_SERVER -> shared(() -> simulator.serialServer(port, baud));
            case DIAL_IN -> simulator.dialIn(port, Dialling.ETHERNET);
            case GPRS -> simulator.dialIn(port, Dialling.GPRS);
        };
    }

    private SimulatedLink shared(Supplier<SimulatedLink> make) {
        if (bus == null) {
            bus = make.get();
        }
        return bus;
    }
}
