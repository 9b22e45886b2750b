package io.signfleet.service;

import static io.signfleet.service.harness.Fleet.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.Fleet;
import io.signfleet.service.harness.Fleet.Sign;
import io.signfleet.service.harness.SharedFleet;
import io.signfleet.simulator.Dialling;
import io.signfleet.simulator.SimulatedLink;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.simulator.Simulator;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(SharedFleet.Resolver.class)
class DiscoveryIT {
    private final SharedFleet fleet;
    private final Client api;
    private final Simulator simulator;

    DiscoveryIT(SharedFleet fleet) {
        this.fleet = fleet;
        this.api = fleet.api();
        this.simulator = fleet.simulator();
    }

    @Test
    void aBusOfFactoryFreshCardsIsFoundNamedAndRunning() {
        SimulatedLink bus = simulator.serial(115_200);
        List<SimulatedSign> signs = Stream.generate(() -> bus.plugIn("FC4", Fleet.PANEL, OptionalInt.empty()))
                .limit(5)
                .toList();

        assertThat(search("'type': 'bus', 'family': 'FC4', 'link': '" + bus.link() + "'"))
                .isEqualTo(5);
        List<JsonNode> found = foundOn(bus.link());
        assertThat(found)
                .extracting(card -> card.get("address").asInt())
                .hasSize(5)
                .doesNotHaveDuplicates();
        assertThat(signs).allMatch(sign -> sign.card().panel().isDark());

        var identified = CompletableFuture.supplyAsync(
                () -> api.send("POST", "found/" + found.get(0).get("id") + "/identify", "{'seconds': 3}"));
        eventually()
                .until(() -> signs.stream()
                                .filter(sign -> !sign.card().panel().isDark())
                                .count()
                        == 1);
        Client.expect(204, identified.join());

        Sign[] adopted = found.stream().map(card -> adopt(card, null)).toArray(Sign[]::new);
        fleet.awaitJob(fleet.publish("Open", adopted).get("jobId"), "done");
        assertThat(signs).allSatisfy(sign -> assertThat(sign.card().texts()).containsExactly("Open"));
        assertThat(foundOn(bus.link())).isEmpty();
        Stream.of(adopted).forEach(sign -> api.delete(sign.path()));
    }

    @Test
    void aSweepListsTheBxCardsThatAreNotScreensYet() {
        SimulatedLink bus = simulator.serialServer(0, 57_600);
        Sign known = fleet.add(bus.plugIn("BX-5K1", Fleet.PANEL, OptionalInt.of(1)), "BX-5K1", "");
        bus.plugIn("BX-6K3", new Panel(96, 48, Colors.MONO), OptionalInt.of(3));

        assertThat(search("'type': 'bus', 'family': 'BX-K', 'lastAddress': 4, 'link': '" + bus.link() + "'"))
                .isEqualTo(2);

        assertThat(foundOn(bus.link()))
                .singleElement()
                .asString()
                .contains(
                        "\"address\":3",
                        "\"model\":\"BX-6K3\"",
                        "\"width\":96",
                        "\"height\":48",
                        "\"colors\":\"mono\"");
        api.delete(known.path());
    }

    @Test
    void aUdpSearchFindsCardsOnTheirTcpPorts() {
        List<SimulatedLink> segment =
                Stream.of("BX-5MK2", "BX-6Q2", "FC4").map(this::linkTo).toList();

        search("'type': 'udp', 'address': '127.0.0.1', 'ports': [" + simulator.broadcastTo(0, segment) + "]");

        assertThat(segment)
                .extracting(link -> foundOn(link.link()).get(0).get("model").asText())
                .containsExactly("BX-5MK2", "BX-6Q2", "FC4");
    }

    @ParameterizedTest
    @CsvSource({"BX-6K2, ETHERNET", "BX-6K1&4G, GPRS", "BX-6E2, ETHERNET", "FC4, ETHERNET"})
    void aCardThatDialsInWaitsWithoutContentUntilItIsAdopted(String model, Dialling dialling) {
        SimulatedSign hardware =
                simulator.dialIn(fleet.dialInPort(), dialling).plugIn(model, Fleet.PANEL, OptionalInt.empty());

        JsonNode card = eventually()
                .until(() -> foundOn(hardware.link()), cards -> !cards.isEmpty())
                .get(0);
        assertThat(card.get("model").asText()).isEqualTo(model);
        assertThat(hardware.card().panel().isDark()).isTrue();

        Sign sign = adopt(card, hardware);
        fleet.publish("Hello", sign);
        fleet.awaitLikeItsPreview(sign);
        api.delete(sign.path());
    }

    @Test
    void aScreenFollowsItsCardToANewAddressWithoutARewrite() {
        Sign sign = fleet.sign();
        fleet.publish("Kept", sign);
        fleet.awaitShowing(sign, "Kept");

        sign.hardware().moveTo(simulator.tcp(0));
        search("'type': 'range', 'from': '127.0.0.1', 'to': '127.0.0.2', 'ports': ["
                + sign.hardware().port() + "]");

        awaitOnItsCardsLink(sign);
        fleet.awaitShowing(sign, "Kept");
        assertThat(sign.card().flashWrites()).isEqualTo(1);
    }

    @Test
    void twoScreensWhoseCardsTradeAddressesTradeLinks() {
        List<SimulatedLink> links = List.of(simulator.tcp(0), simulator.tcp(0));
        List<Sign> signs = links.stream()
                .map(link -> fleet.add(link.plugIn("BX-6K2", Fleet.PANEL, OptionalInt.empty()), "BX-6K2", ""))
                .toList();
        for (Sign sign : signs) {
            fleet.publish("Sign " + sign.id(), sign);
            fleet.awaitShowing(sign, "Sign " + sign.id());
            fleet.awaitState(sign, "connection", "online");
            eventually().until(() -> fleet.state(sign).hasNonNull("identity"));
        }

        signs.get(0).hardware().moveTo(simulator.tcp(0));
        signs.get(1).hardware().moveTo(links.get(0));
        signs.get(0).hardware().moveTo(links.get(1));

        for (Sign sign : signs) {
            awaitOnItsCardsLink(sign);
            fleet.awaitShowing(sign, "Sign " + sign.id());
            assertThat(sign.card().flashWrites()).isEqualTo(1);
        }
    }

    @Test
    void aBusThatDoesNotOpenFailsTheSearchWithTheReason() {
        SimulatedLink bus = simulator.serial(9600);
        bus.unplug();

        JsonNode search = awaitEnd(api.create("searches", "{'type': 'bus', 'link': '" + bus.link() + "'}"));

        assertThat(search.get("status").asText()).isEqualTo("failed");
        assertThat(search.get("problem").asText()).contains("there is no such port");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'type': 'udp'                                                     | address
            'type': 'udp', 'address': '127.0.0.256'                           | address
            'type': 'range', 'from': '127.0.0.9', 'to': '127.0.0.1'           | to
            'type': 'range', 'from': '127.0.0.1', 'to': '127.255.0.1'         | to
            'type': 'bus'                                                     | link
            'type': 'bus', 'link': 'tcp://127.0.0.1:9', 'lastAddress': 999    | lastAddress
            'type': 'bus', 'link': 'tcp://127.0.0.1:9', 'family': 'BX-9'      | family
            """)
    void aSearchMustSayWhereAndStayWithinItsLimits(String fields, String field) {
        assertThat(Client.expect(422, api.send("POST", "searches", "{" + fields + "}"))
                        .at("/errors/0/field")
                        .asText())
                .isEqualTo(field);
    }

    private SimulatedLink linkTo(String model) {
        SimulatedLink link = simulator.tcp(0);
        link.plugIn(model, Fleet.PANEL, OptionalInt.empty());
        return link;
    }

    /** Gives how many cards answered. */
    private int search(String fields) {
        JsonNode search = awaitEnd(api.create("searches", "{" + fields + "}"));
        assertThat(search.get("status").asText()).as("%s", search).isEqualTo("done");
        return search.get("found").asInt();
    }

    private JsonNode awaitEnd(JsonNode search) {
        return eventually()
                .atMost(Duration.ofMinutes(2))
                .until(() -> api.get("searches/" + search.get("id")), now -> now.hasNonNull("finishedAt"));
    }

    private List<JsonNode> foundOn(String link) {
        return api.get("found?limit=1000")
                .get("items")
                .valueStream()
                .filter(card -> card.get("link").asText().equals(link))
                .toList();
    }

    private Sign adopt(JsonNode card, SimulatedSign hardware) {
        return new Sign(
                api.create("found/" + card.get("id") + "/adopt", "{'name': 'Adopted'}")
                        .get("id")
                        .asLong(),
                hardware);
    }

    private void awaitOnItsCardsLink(Sign sign) {
        eventually()
                .until(() -> api.get(sign.path())
                        .get("link")
                        .asText()
                        .equals(sign.hardware().link()));
        fleet.awaitState(sign, "connection", "online");
    }
}
