package io.signfleet.drivers;

import static io.signfleet.drivers.Bench.done;
import static io.signfleet.drivers.Bench.probe;
import static io.signfleet.drivers.Bench.show;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.signfleet.drivers.search.Search;
import io.signfleet.simulator.Dialling;
import io.signfleet.simulator.Mishap;
import io.signfleet.simulator.SimulatedLink;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.transport.Doorman;
import io.signfleet.transport.LinkAddress;
import io.signfleet.transport.LinkKind;
import io.signfleet.transport.Links;
import io.signfleet.transport.Priority;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every family on every kind of link that it has. Serial runs on a real pseudo-terminal. */
@ParameterizedClass
@MethodSource("ways")
class LinkContractTest {
    enum Way {
        TCP(LinkKind.TCP),
        SERIAL_SERVER(LinkKind.TCP),
        UDP(LinkKind.UDP),
        SERIAL(LinkKind.SERIAL),
        DIAL_IN(LinkKind.DIAL_IN);

        final LinkKind kind;

        Way(LinkKind kind) {
            this.kind = kind;
        }
    }

    @AutoClose
    private final Bench bench = new Bench();

    private final Links links = bench.links(Duration.ofSeconds(1));
    private final String model;
    private final SimulatedLink link;
    private final SimulatedSign sign;
    private final Card card;

    LinkContractTest(String model, Way way) {
        this.model = model;
        link = switch (way) {
            case TCP -> bench.simulator.tcp(0);
            case SERIAL_SERVER -> bench.simulator.serialServer(0, 115_200);
            case UDP -> bench.simulator.udp(0);
            case SERIAL -> bench.simulator.serial(115_200);
            case DIAL_IN -> bench.simulator.dialIn(done(links.listen("127.0.0.1", 0, allDoormen())), Dialling.ETHERNET);
        };
        sign = link.plugIn(model, Bench.PANEL, OptionalInt.empty());
        card = bench.attach(links, link.link(), sign, model);
        awaitAnswer();
    }

    static Stream<Arguments> ways() {
        return Bench.oneModelEach()
                .flatMap(model -> Stream.of(Way.values())
                        .filter(way -> Models.named(model).abilities().links().contains(way.kind))
                        .map(way -> Arguments.of(model, way)));
    }

    static List<Doorman> allDoormen() {
        return Models.drivers().stream()
                .flatMap(driver -> driver.doormen().stream())
                .toList();
    }

    @Test
    void aProgramGetsThroughALostAndAGarbledReply() {
        sign.script(Mishap.CORRUPT_REPLY, request -> true);
        sign.script(Mishap.LOSE_REPLY, request -> true);

        show(card, "Žluťoučký");

        assertThat(sign.card().panel()).isEqualTo(bench.preview(model, Bench.text("Žluťoučký")));
    }

    @Test
    void itRecoversAfterBeingUnplugged() {
        link.unplug();
        assertThatThrownBy(() -> done(card.probe(Priority.POLL)))
                .hasMessageContaining("did not answer on " + link.link());

        link.replug();
        awaitAnswer();
        show(card, "Back");

        assertThat(sign.card().panel()).isEqualTo(bench.preview(model, Bench.text("Back")));
    }

    @Test
    void aSearchOfAllFamiliesNamesTheCardAndHarmsNothing() {
        show(card, "Ours");

        Sighting sighting = done(new Search(links, Models.drivers()).at(LinkAddress.parse(link.link())))
                .orElseThrow()
                .sighting();

        assertThat(Models.named(sighting.model()).family())
                .isEqualTo(Models.named(model).family());
        assertThat(sighting.identity()).isEqualTo(probe(card).identity());
        assertThat(sign.card().panel()).isEqualTo(bench.preview(model, Bench.text("Ours")));
        var adopted = Models.named(sighting.model())
                .attach(links.open(LinkAddress.parse(link.link())), sighting.address(), Bench.PANEL, bench.clock);
        assertThat(probe(adopted).identity()).isEqualTo(sighting.identity());
    }

    private void awaitAnswer() {
        await().atMost(Duration.ofSeconds(30))
                .ignoreExceptionsInstanceOf(CardException.class)
                .until(() -> probe(card) != null);
    }
}
