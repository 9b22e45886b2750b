package io.signfleet.drivers.search;

import static io.signfleet.drivers.Bench.done;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.drivers.Bench;
import io.signfleet.drivers.Models;
import io.signfleet.simulator.SimulatedLink;
import io.signfleet.transport.LinkAddress;
import java.net.InetAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class SearchTest {
    @AutoClose
    private final Bench bench = new Bench();

    private final Search search = new Search(bench.links(Duration.ofSeconds(1)), Models.drivers());

    @Test
    void aUdpSearchFindsEveryFamilyThatHasOneOnItsTcpPort() {
        List<String> models = Bench.oneModelEach()
                .filter(model -> Models.family(Models.named(model).family())
                        .finder()
                        .beacon()
                        .isPresent())
                .toList();
        List<SimulatedLink> segment =
                models.stream().map(model -> linkTo(model)).toList();
        int port = bench.simulator.broadcastTo(0, segment);

        List<Found> found = done(search.byUdp(InetAddress.getLoopbackAddress(), OptionalInt.of(port))
                .collect()
                .asList());

        assertThat(found)
                .extracting(card -> card.link().toString())
                .containsExactlyInAnyOrderElementsOf(
                        segment.stream().map(SimulatedLink::link).toList());
        assertThat(found).allSatisfy(card -> {
            assertThat(card.sighting().identity()).isPresent();
            assertThat(card.sighting().width()).hasValue(128);
            assertThat(card.sighting().height()).hasValue(32);
        });
    }

    @Test
    void aRangeFindsEveryFamilyAndPassesOverWhatIsDead() {
        List<String> models = Bench.oneModelEach().toList();
        SimulatedLink dead = linkTo(models.get(0));
        dead.unplug();
        List<LinkAddress> range = Stream.concat(Stream.of(dead), models.stream().map(this::linkTo))
                .map(link -> LinkAddress.parse(link.link()))
                .toList();

        List<Found> results = done(search.atEach(range).collect().asList());

        assertThat(results.stream()
                        .map(card -> Models.named(card.sighting().model()).family()))
                .containsExactlyInAnyOrderElementsOf(models.stream()
                        .map(model -> Models.named(model).family())
                        .toList());
    }

    @Test
    void aBusThatDoesNotOpenIsAnErrorRatherThanAnEmptyResult() {
        SimulatedLink bus = bench.simulator.serial(9600);
        bus.unplug();

        assertThatThrownBy(() -> done(search.onBus(LinkAddress.parse(bus.link()), 1, 2, family -> Map.of())
                        .collect()
                        .asList()))
                .hasMessageContaining("there is no such port");
    }

    private SimulatedLink linkTo(String model) {
        SimulatedLink link = bench.simulator.tcp(0);
        link.plugIn(model, Bench.PANEL, OptionalInt.empty());
        return link;
    }
}
