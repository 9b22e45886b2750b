package io.signfleet.drivers.ram;

import static io.signfleet.drivers.Bench.done;
import static io.signfleet.drivers.Bench.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.signfleet.drivers.Bench;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.Models;
import io.signfleet.protocol.bx6.SystemCommands;
import io.signfleet.simulator.SimulatedLink;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.transport.Link;
import io.signfleet.transport.LinkAddress;
import io.signfleet.transport.Links;
import io.signfleet.transport.Priority;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A search for one family alone, among the cards of others. */
class FindersTest {
    @AutoClose
    private final Bench bench = new Bench();

    private final Links links = bench.links(Duration.ofMillis(500));

    @ParameterizedTest
    @CsvSource({"BX-Y, BX-6E2", "BX-Y, BX-6K2", "BX-6, BX-6K2", "BX-6, BX-Y"})
    void anotherFamilysCardIsNeitherClaimedNorToldToDoAnything(String family, String model) {
        SimulatedSign sign = bench.sign(model);
        Link link = links.open(LinkAddress.parse(sign.link()));

        for (OptionalInt address : List.of(OptionalInt.empty(), OptionalInt.of(sign.address()))) {
            assertThat(done(Models.family(family).finder().describe(link, address)))
                    .isEmpty();
        }

        assertThat(sign.card().requests())
                .allMatch(request -> request.getClass().getSimpleName().equals("Ping"));
    }

    @Test
    void aPlayerIsNotAskedForItsStatusWhereABx6CardWouldHearIt() {
        SimulatedLink bus = bench.simulator.serialServer(0, 115_200);
        bus.plugIn("BX-Y", Bench.PANEL, OptionalInt.of(1));
        SimulatedSign neighbour = bus.plugIn("BX-6E2", Bench.PANEL, OptionalInt.of(2));
        Link link = bench.links(Duration.ofSeconds(20)).open(LinkAddress.parse(bus.link()));

        assertThat(done(Models.family("BX-Y").finder().describe(link, OptionalInt.empty())))
                .isEmpty();

        assertThat(neighbour.card().requests()).containsExactly(new SystemCommands.Ping());
    }

    @Test
    void aPlayersStatusQueryWouldEmptyTheSimulatedBx6Card() {
        SimulatedSign sign = bench.sign("BX-6E2");
        show(bench.attach(sign, "BX-6E2"), "A");
        Card mistaken = bench.attach(links, sign.link(), sign, "BX-Y");

        assertThatThrownBy(() -> done(mistaken.probe(Priority.POLL))).isInstanceOf(CardException.class);

        await().until(() -> sign.card().panel().isDark());
    }
}
