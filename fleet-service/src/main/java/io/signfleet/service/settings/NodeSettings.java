package io.signfleet.service.settings;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What sets this process apart from the other replicas.
 *
 * @param serialPorts with any, it serves only those
 * @param pool the most connections that its requests and its dispatcher share
 * @param process names this run of the program to the database
 */
public record NodeSettings(String name, List<String> serialPorts, Duration lease, int pool, String process) {
    /** How the {@code application_name} of every node's connections begins. */
    public static final String PROCESS_PREFIX = "signfleet-node-";

    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9._-]{1,63}");
    private static final int MAX_PORTS = 64;

    static NodeSettings from(Variables variables) {
        String name = variables.text("node-name").map(String::strip).orElseGet(NodeSettings::hostName);
        if (!NAME.matcher(name).matches()) {
            throw Variables.wrong(
                    "node-name",
                    "must be 1 to 63 letters, digits, dots, hyphens and underscores, not \"" + name + "\"");
        }
        return new NodeSettings(
                name,
                variables.text("serial-ports").map(NodeSettings::ports).orElse(List.of()),
                Duration.ofSeconds(variables.number("lease-seconds", 15, 2, 300)),
                variables.number("db-pool", 8, 2, 100),
                PROCESS_PREFIX + UUID.randomUUID());
    }

    public boolean isSerialNode() {
        return !serialPorts.isEmpty();
    }

    Map<String, String> quarkusProperties() {
        return Map.of(
                "quarkus.datasource.reactive.additional-properties.application_name",
                process,
                "quarkus.datasource.reactive.max-size",
                String.valueOf(pool));
    }

    private static List<String> ports(String list) {
        List<String> ports = Stream.of(list.split(",", -1))
                .map(String::strip)
                .map(NodeSettings::device)
                .distinct()
                .toList();
        if (ports.size() > MAX_PORTS) {
            throw Variables.wrong("serial-ports", "may list " + MAX_PORTS + " devices, not " + ports.size());
        }
        return ports;
    }

    /** Spelt as in a link. */
    private static String device(String typed) {
        if (!typed.matches("/[^\\p{Cntrl}@?]+|COM[0-9]{1,3}")) {
            throw Variables.wrong(
                    "serial-ports",
                    "must list devices such as /dev/ttyUSB0, with commas between, not \"" + typed + "\"");
        }
        return typed.replaceAll("/+", "/");
    }

    /** Linux is asked directly, as the JDK would look the name up in the DNS. */
    private static String hostName() {
        Path linux = Path.of("/proc/sys/kernel/hostname");
        try {
            String name = Files.exists(linux)
                    ? Files.readString(linux).strip()
                    : InetAddress.getLocalHost().getHostName();
            return NAME.matcher(name).matches() ? name : "signfleet";
        } catch (IOException e) {
            return "signfleet";
        }
    }
}
