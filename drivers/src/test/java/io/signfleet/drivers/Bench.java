package io.signfleet.drivers;

import io.signfleet.content.Color;
import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.content.Pixels;
import io.signfleet.content.Program;
import io.signfleet.content.TextZone;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.simulator.Simulator;
import io.signfleet.transport.Backoff;
import io.signfleet.transport.LinkAddress;
import io.signfleet.transport.LinkSettings;
import io.signfleet.transport.Links;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Simulated signs, and cards attached to them over real links. */
public final class Bench implements AutoCloseable {
    public static final Panel PANEL = new Panel(128, 32, Colors.RED_GREEN);

    /** The signs' time zone, which is neither UTC nor a whole number of hours from it. */
    public static final ZoneId ZONE = ZoneId.of("Asia/Kathmandu");

    private static final Backoff QUICK = new Backoff(Duration.ofMillis(2), Duration.ofMillis(20));

    public final Simulator simulator = new Simulator();
    public final SettableClock clock = new SettableClock(ZONE);
    private final Vertx vertx = Vertx.vertx();

    /** The first and the last model of each family; of one only with {@code -Dsignfleet.family=FC4}. */
    public static Stream<String> models() {
        return families()
                .map(Driver::models)
                .flatMap(all -> Stream.of(all.get(0), all.get(all.size() - 1)))
                .map(Model::name)
                .distinct();
    }

    /** The last model of each family. */
    public static Stream<String> oneModelEach() {
        return families()
                .map(driver -> driver.models().get(driver.models().size() - 1).name());
    }

    private static Stream<Driver> families() {
        String only = System.getProperty("signfleet.family");
        return only == null ? Models.drivers().stream() : Stream.of(Models.family(only));
    }

    /** Skips the test for a model that lacks this action. */
    public static void assumeCan(String model, Class<? extends Action> action) {
        Assumptions.assumeTrue(
                Models.named(model).actions().contains(action), model + " has no " + action.getSimpleName());
    }

    public SimulatedSign sign(String model) {
        return sign(model, PANEL);
    }

    public SimulatedSign sign(String model, Panel panel) {
        return simulator.start(model, panel);
    }

    public Links links(Duration replyTimeout) {
        return new Links(vertx.getOrCreateContext(), linkSettings(replyTimeout));
    }

    public Card attach(SimulatedSign sign, String model) {
        return attach(sign, model, PANEL, Duration.ofSeconds(1));
    }

    public Card attach(SimulatedSign sign, String model, Panel panel, Duration replyTimeout) {
        return Models.named(model)
                .attach(links(replyTimeout).open(LinkAddress.parse(sign.link())), sign.address(), panel, clock);
    }

    public Card attach(Links links, String link, SimulatedSign sign, String model) {
        return Models.named(model).attach(links.open(LinkAddress.parse(link)), sign.address(), PANEL, clock);
    }

    /** What a sign of this model should show of the program now. */
    public Pixels preview(String model, Program program) {
        return Models.named(model).preview(program, PANEL, ZonedDateTime.now(clock));
    }

    public static LinkSettings linkSettings(Duration replyTimeout) {
        return new LinkSettings(Duration.ofSeconds(5), replyTimeout, 3, QUICK);
    }

    public static Program text(String text) {
        return Program.of(TextZone.of(text, Color.RED));
    }

    public static void show(Card card, Program... programs) {
        done(card.show(List.of(programs), Priority.OPERATOR));
    }

    public static void show(Card card, String... texts) {
        show(card, Stream.of(texts).map(Bench::text).toArray(Program[]::new));
    }

    public static Reading probe(Card card) {
        return done(card.probe(Priority.OPERATOR));
    }

    public static Optional<Record> perform(Card card, Action action) {
        return done(card.perform(action, Priority.OPERATOR, percent -> {}));
    }

    /** What the service does with a card that may have lost its content. */
    public static void lookAfter(Card card, Program... programs) {
        if (!probe(card).intact()) {
            show(card, programs);
        } else if (card.refreshAt().isPresent()) {
            done(card.refresh(Priority.SCHEDULE));
        }
    }

    public static <T> T done(Uni<T> work) {
        return work.await().atMost(Duration.ofMinutes(1));
    }

    @Override
    public void close() {
        simulator.close();
        vertx.close().toCompletionStage().toCompletableFuture().join();
    }
}
