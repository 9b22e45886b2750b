package io.signfleet.service.harness;

import static io.signfleet.service.harness.Fleet.eventually;

import io.signfleet.service.harness.Fleet.Sign;
import io.signfleet.simulator.SimulatedSign;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/**
 * Three processes that start together on one empty database. The fleet's steps go through {@link #STEADY}. Only {@link #FRAIL}
 * has a lease that runs out within a test's patience, so whatever follows the end of another node has not waited for its lease.
 */
public final class Replicas implements AutoCloseable {
    public static final String STEADY = "steady";
    public static final String FRAIL = "frail";
    public static final String LEAVING = "leaving";

    public final Postgres postgres = new Postgres();
    public final MqttBroker broker = new MqttBroker();
    public final Fleet fleet;
    private final Map<String, Launched> nodes = new HashMap<>();

    public Replicas() {
        start(FRAIL, Map.of("SIGNFLEET_LEASE_SECONDS", "10"));
        start(LEAVING, Map.of());
        fleet = new Fleet(settingsOf(STEADY));
        nodes.put(STEADY, fleet.service());
        nodes.values().forEach(Launched::awaitAddress);
    }

    /** It does not wait for the node to be ready. */
    public void start(String name, Map<String, String> more) {
        Map<String, String> settings = new HashMap<>(settingsOf(name));
        settings.putAll(more);
        nodes.put(name, new Launched(settings, "serve"));
    }

    public Launched node(String name) {
        return nodes.get(name);
    }

    public Client api(String name) {
        return new Client(node(name).awaitAddress());
    }

    /** The name of the node that looks after the screen, or null. */
    public String ownerOf(Sign sign) {
        return postgres.query("select name from node join screen_state on node_id = id where screen_id = " + sign.id());
    }

    public void awaitOwner(Sign sign, String name) {
        eventually().until(() -> ownerOf(sign), name::equals);
    }

    /** A new sign, online, whose link falls to this node. */
    public Sign signOf(String name) {
        String whose = "select name from node where id = node_for('%s')";
        SimulatedSign hardware = eventually()
                .until(() -> fleet.plugIn("BX-6K2"), sign -> name.equals(postgres.query(whose.formatted(sign.link()))));
        Sign sign = fleet.add(hardware, "BX-6K2", "");
        fleet.awaitState(sign, "connection", "online");
        awaitOwner(sign, name);
        return sign;
    }

    @Override
    public void close() throws IOException {
        nodes.values().forEach(Launched::kill);
        fleet.close();
        broker.close();
        postgres.close();
    }

    private Map<String, String> settingsOf(String name) {
        return Map.of(
                "SIGNFLEET_NODE_NAME",
                name,
                "SIGNFLEET_LEASE_SECONDS",
                "300",
                "SIGNFLEET_DB_URL",
                postgres.setting(),
                "SIGNFLEET_MQTT_URL",
                broker.url(),
                "SIGNFLEET_ADMIN_TOKEN",
                Client.TOKEN,
                "SIGNFLEET_POLL_SECONDS",
                "1",
                "SIGNFLEET_DIAL_IN_HOST",
                "127.0.0.1",
                "SIGNFLEET_DIAL_IN_PORT",
                "0");
    }
}
