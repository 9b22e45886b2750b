package io.signfleet.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.signfleet.content.Color;
import io.signfleet.content.Program;
import io.signfleet.content.TextZone;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.Model;
import io.signfleet.drivers.Models;
import io.signfleet.protocol.bx6.Bx6Framing;
import io.signfleet.protocol.bxk.BxkFraming;
import io.signfleet.protocol.fc4.Fc4Framing;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.service.harness.Fleet;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.simulator.Simulator;
import io.signfleet.transport.Link;
import io.signfleet.transport.LinkAddress;
import io.signfleet.transport.LinkSettings;
import io.signfleet.transport.Links;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a driver of each family and its simulated card say to each other, as examples for the fuzzer. */
record Conversations(List<byte[]> frames, List<byte[]> memories) {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private static Conversations heard;

    static synchronized Conversations heard() {
        if (heard == null) {
            heard = new Conversations(new ArrayList<>(), new ArrayList<>());
            Vertx vertx = Vertx.vertx();
            try (var simulator = new Simulator();
                    var links = new Links(vertx.getOrCreateContext(), LinkSettings.DEFAULT)) {
                models().forEach(model -> heard.add(model, simulator.start(model.name(), Fleet.PANEL), links));
            } finally {
                vertx.close();
            }
        }
        return heard;
    }

    static Stream<Model> models() {
        return Models.drivers().stream()
                .map(driver -> driver.models().get(driver.models().size() - 1));
    }

    /** Without their frames, whose check values would keep most changes from the commands' decoders. */
    List<byte[]> bodies() {
        List<Bytes> bodies = new ArrayList<>();
        frames.stream().map(Bytes::of).forEach(bytes -> {
            BxkFraming.INSTANCE.decoder(frame -> bodies.add(frame.body())).feed(bytes);
            Bx6Framing.INSTANCE.decoder(frame -> bodies.add(frame.body())).feed(bytes);
            Fc4Framing.INSTANCE.decoder(frame -> bodies.add(frame.body())).feed(bytes);
        });
        return bodies.stream().distinct().map(Bytes::toArray).toList();
    }

    private void add(Model model, SimulatedSign sign, Links links) {
        Link link = links.open(LinkAddress.parse(sign.link()));
        Card card = model.attach(
                link, sign.address(), Fleet.PANEL, Clock.fixed(Instant.parse("2027-01-01T12:00:00Z"), ZoneOffset.UTC));
        Set<Bytes> said = new LinkedHashSet<>();
        for (Uni<?> step : List.of(
                card.probe(Priority.OPERATOR),
                card.setBrightness(50, Priority.OPERATOR),
                card.show(List.of(Program.of(TextZone.of("欢迎 Hi", Color.RED))), Priority.OPERATOR),
                card.takeOver(TextZone.of("Leave", Color.RED), Optional.empty()))) {
            step.await().atMost(PATIENCE);
            link.recentTraffic().forEach(traffic -> said.add(traffic.bytes()));
            memories.add(card.memory().getBytes(UTF_8));
        }
        said.forEach(bytes -> frames.add(bytes.toArray()));
    }
}
