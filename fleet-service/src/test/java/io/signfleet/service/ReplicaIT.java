package io.signfleet.service;

import static io.signfleet.service.harness.Fleet.eventually;
import static io.signfleet.service.harness.Fleet.targetOf;
import static io.signfleet.service.harness.Replicas.FRAIL;
import static io.signfleet.service.harness.Replicas.LEAVING;
import static io.signfleet.service.harness.Replicas.STEADY;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.signfleet.protocol.bxk.FileCommands.WriteBlock;
import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.Fleet;
import io.signfleet.service.harness.Fleet.Sign;
import io.signfleet.service.harness.Postgres;
import io.signfleet.service.harness.Replicas;
import io.signfleet.simulator.Dialling;
import io.signfleet.simulator.Mishap;
import io.signfleet.simulator.SimulatedLink;
import io.signfleet.simulator.SimulatedSign;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;

/** Three replicas on one database. The later tests take them away one by one. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ReplicaIT {
    private static final List<String> ALL = List.of(STEADY, FRAIL, LEAVING);
    private static final String LONG_TEXT = "0123456789".repeat(150);
    private static final long FLEET_LOCK = 0x5369676E466C6565L;

    private Replicas replicas;
    private Fleet fleet;
    private Postgres postgres;

    @BeforeAll
    void start() {
        replicas = new Replicas();
        fleet = replicas.fleet;
        postgres = replicas.postgres;
    }

    @AfterAll
    void stop() throws IOException {
        replicas.close();
    }

    @Test
    @Order(1)
    void eachTaskExistsOnceAndEachLinkHasOneOwner() {
        SimulatedLink bus = fleet.simulator().serialServer(0, 115_200);
        List<Sign> neighbours = IntStream.rangeClosed(1, 3)
                .mapToObj(
                        address -> fleet.add(bus.plugIn("BX-6K2", Fleet.PANEL, OptionalInt.of(address)), "BX-6K2", ""))
                .toList();
        Sign[] signs = Stream.concat(ALL.stream().map(replicas::signOf), neighbours.stream())
                .toArray(Sign[]::new);

        // Every replica sees this boundary come.
        fleet.publish("Later", targetOf(signs), ", 'schedule': {'windows': [" + Fleet.windowFromNow(4, 3600) + "]}");

        String tasksForIt =
                "select count(*) from task where screen_id = %d and content = (select shown from screen_state where screen_id = %1$d)";
        for (Sign sign : signs) {
            fleet.awaitShowing(sign, "Later");
            eventually().until(() -> fleet.state(sign).hasNonNull("preview"));
            assertThat(postgres.query(tasksForIt.formatted(sign.id()))).isEqualTo("1");
            eventually().until(() -> sign.hardware().connections() == 1);
        }
        eventually().untilAsserted(() -> {
            assertThat(neighbours.stream().map(replicas::ownerOf).distinct())
                    .singleElement()
                    .isIn(ALL);
            List<JsonNode> nodes =
                    fleet.api().get("nodes").get("items").valueStream().toList();
            assertThat(nodes).extracting(node -> node.get("name").asText()).containsExactlyInAnyOrderElementsOf(ALL);
            assertThat(nodes.stream()
                            .mapToInt(node -> node.get("links").asInt())
                            .sum())
                    .isEqualTo(4);
            assertThat(nodes).filteredOn(node -> node.get("leads").asBoolean()).hasSize(1);
            assertThat(replicas.broker.connections()).isEqualTo(1);
        });
        fleet.remove(signs);
    }

    @Test
    @Order(2)
    void anyReplicaServesTheApiAndEventsForAnyScreen() {
        Sign sign = replicas.signOf(LEAVING);
        fleet.publish("{{bays}} free", sign);

        for (String name : ALL) {
            Client api = replicas.api(name);
            api.put("values/bays", "{'value': '" + name + "'}");
            fleet.awaitShowing(sign, name + " free");
            assertThat(api.get(sign.path() + "/frames").at("/items/0/frame/hex").asText())
                    .isNotEmpty();
            assertThat(testConnection(api, sign.hardware()).at("/card/width").asInt())
                    .isEqualTo(128);
        }
        // Only the screen's owner learns of this, and nobody edits anything.
        try (Stream<String> lines = Client.send(fleet.api().authorized("events"), HttpResponse.BodyHandlers.ofLines())
                .body()) {
            sign.hardware().powerOff();
            assertThat(CompletableFuture.supplyAsync(() -> lines.anyMatch(line -> line.equals(
                                    "data:{\"topic\":\"screens\"}")
                            && fleet.state(sign).get("connection").asText().equals("offline"))))
                    .succeedsWithin(Duration.ofMinutes(1))
                    .isEqualTo(true);
        }
        fleet.remove(sign);
    }

    @Test
    @Order(3)
    void aRangeSearchIsSharedOutAmongTheOwners() {
        List<Sign> signs = Stream.of(STEADY, LEAVING).map(replicas::signOf).toList();
        List<Integer> ports = signs.stream().map(sign -> sign.hardware().port()).toList();

        JsonNode search = search("'type': 'range', 'family': 'BX-K', 'from': '127.0.0.1', 'ports': " + ports);

        assertThat(search.get("found").asInt()).isEqualTo(2);
        assertThat(postgres.query("select count(distinct node_id) from errand where kind = 'SearchPart'"))
                .isEqualTo("2");
        signs.forEach(fleet::remove);
    }

    @Test
    @Order(4)
    void aCardThatDialsInBelongsToTheReplicaThatItHasCalled() {
        SimulatedSign hardware = dialIn(LEAVING).plugIn("BX-6K2", Fleet.PANEL, OptionalInt.empty());
        String found = "found/" + awaitFound(hardware).get("id");

        Client.expect(204, fleet.api().send("POST", found + "/identify", "{'seconds': 1}"));
        var sign = new Sign(
                fleet.api()
                        .create(found + "/adopt", "{'name': 'Caller'}")
                        .get("id")
                        .asLong(),
                hardware);
        fleet.publish("Called", sign);
        fleet.awaitShowing(sign, "Called");
        assertThat(replicas.ownerOf(sign)).isEqualTo(LEAVING);

        hardware.moveTo(dialIn(STEADY));
        replicas.awaitOwner(sign, STEADY);
        fleet.publish("Again", targetOf(sign), ", 'priority': 1");
        fleet.awaitShowing(sign, "Again");
        fleet.remove(sign);
    }

    /** It is paused at the worst moment: halfway through a transfer, and with an edit that holds the fleet's lock. */
    @Test
    @Order(5)
    void aPausedFormerOwnerOverwritesNothing() throws IOException {
        Sign sign = replicas.signOf(FRAIL);
        AtomicBoolean stalling = stallTransfers(sign);
        String program = "programs/" + fleet.publish(LONG_TEXT, sign).get("programId");
        eventually().until(() -> sign.card().flashWrites() > 0);
        var staleEdit = pauseFrailInAnEditOf(program);
        stalling.set(false);

        fleet.api().put(program, Fleet.programOf("Newer"));
        fleet.awaitShowing(sign, "Newer");
        assertThat(replicas.ownerOf(sign)).isIn(STEADY, LEAVING);
        String tasks = "select array_agg((id, status, attempts, finished_at) order by id) from task where screen_id = "
                + sign.id();
        String recorded = postgres.query(tasks);
        int writes = sign.card().flashWrites();

        replicas.node(FRAIL).signal("CONT");
        assertThat(staleEdit.join().statusCode()).isEqualTo(503);
        replicas.awaitOwner(sign, FRAIL);
        fleet.awaitPolls(sign);

        assertThat(fleet.api().get(program).at("/zones/0/text").asText()).isEqualTo("Newer");
        assertThat(postgres.query(tasks)).isEqualTo(recorded);
        assertThat(sign.card().texts()).containsExactly("Newer");
        assertThat(sign.card().flashWrites()).isEqualTo(writes);
        fleet.remove(sign);
    }

    @Test
    @Order(6)
    void anotherFinishesTheTransferOfAnOwnerThatIsKilled() {
        Sign sign = replicas.signOf(FRAIL);
        AtomicBoolean stalling = stallTransfers(sign);
        JsonNode jobId = fleet.publish(LONG_TEXT, sign).get("jobId");
        eventually().until(() -> sign.card().flashWrites() > 0);

        replicas.node(FRAIL).kill();
        assertThat(sign.card().texts()).isEmpty();
        stalling.set(false);

        assertThat(fleet.awaitJob(jobId, "done").at("/counts/done").asInt()).isEqualTo(1);
        assertThat(sign.card().texts()).singleElement().asString().isEqualToIgnoringWhitespace(LONG_TEXT);
        assertThat(statusOf(FRAIL)).isEqualTo("lost");
        fleet.remove(sign);
    }

    @Test
    @Order(7)
    void aCleanStopHandsOverWithoutWaitingOrRewriting() {
        Sign sign = replicas.signOf(LEAVING);
        fleet.publish("Fed {{fed}}", sign);
        fleet.awaitShowing(sign, "Fed --");
        int writes = sign.card().flashWrites();

        replicas.node(LEAVING).close();

        assertThat(statusOf(LEAVING)).isEqualTo("stopped");
        assertThat(replicas.node(LEAVING).output()).doesNotContain("ERROR");
        replicas.awaitOwner(sign, STEADY);
        replicas.broker.publish("signfleet/values/fed", "7", false);
        fleet.awaitShowing(sign, "Fed 7");
        assertThat(sign.card().flashWrites()).isEqualTo(writes);
        fleet.remove(sign);
    }

    @Test
    @Order(8)
    void aSerialNodeServesOnlyItsOwnPortsAndIsBackAtOnceAfterAKill() {
        SimulatedSign hardware = fleet.simulator().serial(115_200).plugIn("BX-6K2", Fleet.PANEL, OptionalInt.of(1));
        var settings = Map.of("SIGNFLEET_SERIAL_PORTS", hardware.link().replaceAll("^serial:|\\?.*", ""));
        replicas.start("shed", settings);
        replicas.node("shed").awaitAddress();
        search("'type': 'bus', 'family': 'BX-K', 'lastAddress': 1, 'link': '" + hardware.link() + "'");
        Sign own = fleet.add(hardware, "BX-6K2", "");
        Sign foreign = fleet.add(
                fleet.simulator().serial(115_200).plugIn("BX-6K2", Fleet.PANEL, OptionalInt.of(1)), "BX-6K2", "");
        List<Sign> others = Stream.concat(
                        Stream.of(foreign), Stream.generate(fleet::sign).limit(6))
                .toList();
        String program = "programs/" + fleet.publish("Bus", own, foreign).get("programId");

        fleet.awaitShowing(own, "Bus");
        fleet.awaitShowing(foreign, "Bus");
        assertThat(replicas.ownerOf(own)).isEqualTo("shed");
        assertThat(others).extracting(replicas::ownerOf).containsOnly(STEADY);

        replicas.node("shed").kill();
        fleet.api().put(program, Fleet.programOf("Back"));
        replicas.start("shed", settings);
        replicas.node("shed").awaitAddress();
        fleet.awaitShowing(own, "Back");

        replicas.node("shed").close();
        fleet.awaitState(own, "connection", "offline");
        assertThat(fleet.state(own).get("problem").asText()).startsWith("No running node serves serial:");
        assertThat(fleet.api().get("nodes/unserved-links").get("total").asInt()).isEqualTo(1);
        String test = "{'model': 'BX-6K2', 'link': '" + hardware.link() + "'}";
        assertThat(fleet.refusal(409, "POST", "connection-tests", test)).contains("no running node serves");

        assertThat(fleet.refusal(409, "DELETE", "nodes/" + nodeNamed(STEADY).get("id"), ""))
                .contains("stop it first");
        fleet.api().delete("nodes/" + nodeNamed("shed").get("id"));
        replicas.awaitOwner(own, STEADY);
    }

    /** The card hears no file's last block for as long as the flag is set. */
    private static AtomicBoolean stallTransfers(Sign sign) {
        var stalling = new AtomicBoolean(true);
        for (int i = 0; i < 100; i++) {
            sign.hardware()
                    .script(
                            Mishap.LOSE_REQUEST,
                            request -> stalling.get() && request instanceof WriteBlock block && block.last());
        }
        return stalling;
    }

    /** We hold the lock until the node's edit waits for it, and let go once the node is paused. */
    private CompletableFuture<HttpResponse<String>> pauseFrailInAnEditOf(String program) throws IOException {
        String exclusive =
                "select 1 from pg_locks join pg_stat_activity using (pid) where locktype = 'advisory' and mode = 'ExclusiveLock'"
                        + " and not granted and application_name = (select process from running_node where name = '"
                        + FRAIL + "')";
        try (Connection holder = postgres.connect();
                Statement statement = holder.createStatement()) {
            statement.execute("select pg_advisory_lock(" + FLEET_LOCK + ")");
            var edit = CompletableFuture.supplyAsync(
                    () -> replicas.api(FRAIL).send("PUT", program, Fleet.programOf("Stale")));
            eventually().until(() -> postgres.query(exclusive) != null);
            replicas.node(FRAIL).signal("STOP");
            return edit;
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }

    private SimulatedLink dialIn(String name) {
        int port = Integer.parseInt(replicas.node(name).awaitLine("dial in on 127.0.0.1:(\\d+)"));
        return fleet.simulator().dialIn(port, Dialling.ETHERNET);
    }

    private static JsonNode testConnection(Client api, SimulatedSign sign) {
        String body = "{'model': 'BX-6K2', 'link': '%s', 'address': %d}".formatted(sign.link(), sign.address());
        return Client.expect(200, api.send("POST", "connection-tests", body));
    }

    private JsonNode search(String fields) {
        String path =
                "searches/" + fleet.api().create("searches", "{" + fields + "}").get("id");
        JsonNode search = eventually().until(() -> fleet.api().get(path), now -> now.hasNonNull("finishedAt"));
        assertThat(search.get("found").asInt()).as("%s", search).isPositive();
        return search;
    }

    private JsonNode awaitFound(SimulatedSign sign) {
        return eventually()
                .until(() -> itemOf("found", "link", sign.link()), Optional::isPresent)
                .orElseThrow();
    }

    private JsonNode nodeNamed(String name) {
        return itemOf("nodes", "name", name).orElseThrow();
    }

    private String statusOf(String name) {
        return nodeNamed(name).get("status").asText();
    }

    private Optional<JsonNode> itemOf(String list, String field, String value) {
        return fleet.api()
                .get(list)
                .get("items")
                .valueStream()
                .filter(item -> item.get(field).asText().equals(value))
                .findFirst();
    }
}
