package io.signfleet.service.node;

import java.time.Instant;
import java.util.List;

/**
 * A process of the service, now or lately.
 *
 * @param serialPorts with any, it serves only those
 * @param leads whether it runs the MQTT feed and deletes old history
 * @param links how many it serves now
 * @param seenAt when it last renewed its lease
 */
record Node(
        long id,
        String name,
        String version,
        NodeStatus status,
        List<String> serialPorts,
        boolean leads,
        int links,
        int screens,
        Instant startedAt,
        Instant seenAt) {

    static final String SELECT = """
            select id, name, version, status, serial_ports, id in (select id from leading_node) as leads, links, screens,
                started_at, seen_at
            from node, lateral (
                select count(distinct endpoint) as links, count(*) as screens from held_link where node_id = node.id) held
            """;

    enum NodeStatus {
        RUNNING,
        STOPPED,
        /** It went silent, and its lease ran out. */
        LOST
    }
}
