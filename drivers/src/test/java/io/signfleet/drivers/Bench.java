package io.signfleet.drivers;

import io.signfleet.content.Color;
import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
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
import java.util.List;
import java.util.stream.Stream;

/** Simulated signs, and cards attached to them over real sockets. */
public final class Bench implements AutoCloseable {
    public static final Panel PANEL = new Panel(128, 32, Colors.RED_GREEN);

    private static final Backoff QUICK = new Backoff(Duration.ofMillis(2), Duration.ofMillis(20));

    private final Simulator simulator = new Simulator();
    private final Vertx vertx = Vertx.vertx();

    public SimulatedSign sign(String model) {
        return sign(model, PANEL);
    }

    public SimulatedSign sign(String model, Panel panel) {
        return simulator.start(model, panel);
    }

    public Card attach(SimulatedSign sign, String model) {
        return attach(sign, model, PANEL, Duration.ofSeconds(1));
    }

    public Card attach(SimulatedSign sign, String model, Panel panel, Duration replyTimeout) {
        var links = new Links(vertx.getOrCreateContext(), linkSettings(replyTimeout));
        return Models.named(model).attach(links.open(LinkAddress.parse(sign.link())), 1, panel);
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

    public static <T> T done(Uni<T> work) {
        return work.await().atMost(Duration.ofMinutes(1));
    }

    @Override
    public void close() {
        vertx.close().toCompletionStage().toCompletableFuture().join();
        simulator.close();
    }
}
