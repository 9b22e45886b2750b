package io.signfleet.drivers;

import static io.signfleet.drivers.Bench.done;
import static io.signfleet.drivers.Bench.show;
import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.content.Program;
import io.signfleet.drivers.search.Found;
import io.signfleet.drivers.search.Search;
import io.signfleet.simulator.SimulatedLink;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.transport.Link;
import io.signfleet.transport.LinkAddress;
import io.signfleet.transport.Links;
import io.signfleet.transport.Priority;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Many cards on one RS-485 bus. */
@ParameterizedClass
@MethodSource("models")
class BusContractTest {
    @AutoClose
    private final Bench bench = new Bench();

    private final Links links = bench.links(Duration.ofSeconds(1));
    private final String model;

    /** Addresses are counted on from here, as not every family has small ones. */
    private final int base;

    BusContractTest(String model) {
        this.model = model;
        this.base = Models.named(model).factoryAddress() - 1;
    }

    static Stream<String> models() {
        return Bench.oneModelEach();
    }

    @ParameterizedTest(name = "behind a serial server: {0}")
    @ValueSource(booleans = {false, true})
    void eachShowsItsOwnProgramPastADeadNeighbour(boolean server) {
        SimulatedLink bus = server ? bench.simulator.serialServer(0, 115_200) : bench.simulator.serial(115_200);
        List<SimulatedSign> signs = plugIn(bus, 1, 2, 3, 4);
        signs.get(0).powerOff();

        List<CompletableFuture<Void>> shows = signs.stream()
                .map(sign -> bench.attach(links, bus.link(), sign, model)
                        .show(List.of(nameOf(sign)), Priority.OPERATOR)
                        .subscribeAsCompletionStage())
                .toList();

        assertThat(shows.get(0))
                .failsWithin(Duration.ofMinutes(1))
                .withThrowableThat()
                .withMessageContaining("did not answer");
        for (int i = 1; i < signs.size(); i++) {
            assertThat(shows.get(i)).succeedsWithin(Duration.ofMinutes(1));
            assertThat(signs.get(i).card().panel()).isEqualTo(bench.preview(model, nameOf(signs.get(i))));
        }
    }

    @Test
    void theBaudRateIsFound() {
        SimulatedLink bus = bench.simulator.serial(9600);
        SimulatedSign sign = plugIn(bus, 1).get(0);

        show(bench.attach(links, bus.link().replace("?baud=9600", ""), sign, model), "Slow");

        assertThat(sign.card().panel()).isEqualTo(bench.preview(model, Bench.text("Slow")));
        Link next = links.open(LinkAddress.parse(bus.link().replace("?baud=9600", "")));
        Bench.probe(Models.named(model).attach(next, sign.address(), Bench.PANEL, bench.clock));
        assertThat(next.recentTraffic().get(1).sent())
                .as("the next card is asked at that rate first")
                .isFalse();
    }

    @Test
    void aSearchFindsEachCardAtItsAddress() {
        SimulatedLink bus = bench.simulator.serial(115_200);
        plugIn(bus, 2, 3, 5);
        var search = new Search(links, List.of(Models.family(Models.named(model).family())));

        List<Found> found = done(search.onBus(LinkAddress.parse(bus.link()), base + 1, base + 6, family -> Map.of())
                .collect()
                .asList());

        assertThat(found).extracting(card -> card.sighting().address() - base).containsExactlyInAnyOrder(2, 3, 5);
    }

    private List<SimulatedSign> plugIn(SimulatedLink bus, int... addresses) {
        return IntStream.of(addresses)
                .mapToObj(address -> bus.plugIn(model, Bench.PANEL, OptionalInt.of(base + address)))
                .toList();
    }

    private static Program nameOf(SimulatedSign sign) {
        return Bench.text("Sign " + sign.address());
    }
}
