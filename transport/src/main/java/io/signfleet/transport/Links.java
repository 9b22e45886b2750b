package io.signfleet.transport;

import io.vertx.core.Context;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetClientOptions;
import java.util.HashMap;
import java.util.Map;

/** All open links. Users of one address share its queue and its connection, which is made when first needed. */
public final class Links implements AutoCloseable {
    private record Shared(Line line, int users) {}

    private final Context loop;
    private final LinkSettings settings;
    private final NetClient tcp;
    private final Map<LinkAddress, Shared> lines = new HashMap<>();

    /** Links that run on {@code loop}, an event-loop context. */
    public Links(Context loop, LinkSettings settings) {
        this.loop = loop;
        this.settings = settings;
        int connectMillis = Math.toIntExact(settings.connectTimeout().toMillis());
        this.tcp = loop.owner().createNetClient(new NetClientOptions().setConnectTimeout(connectMillis));
    }

    public synchronized Link open(LinkAddress address) {
        Shared shared = lines.compute(
                address,
                (key, open) -> open == null
                        ? new Shared(new Line(loop.owner(), connectorTo(address), settings.replyTimeout()), 1)
                        : new Shared(open.line, open.users + 1));
        return new Link(address, shared.line, loop, settings, () -> release(address));
    }

    @Override
    public synchronized void close() {
        lines.values().forEach(shared -> shut(shared.line));
        lines.clear();
        loop.runOnContext(ignored -> tcp.close());
    }

    private Connection.Connector connectorTo(LinkAddress address) {
        return TcpConnection.to((LinkAddress.Tcp) address, tcp);
    }

    private synchronized void release(LinkAddress address) {
        Shared shared = lines.remove(address);
        if (shared == null) {
            return;
        }
        if (shared.users > 1) {
            lines.put(address, new Shared(shared.line, shared.users - 1));
        } else {
            shut(shared.line);
        }
    }

    private void shut(Line line) {
        loop.runOnContext(ignored -> line.shut());
    }
}
