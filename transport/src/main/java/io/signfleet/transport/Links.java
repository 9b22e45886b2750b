package io.signfleet.transport;

import io.signfleet.protocol.wire.Bytes;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetClientOptions;
import io.vertx.core.net.NetServer;
import io.vertx.core.net.NetServerOptions;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;

/** All open links. Cards at one endpoint share its queue and its connection, which is made when first needed. */
public final class Links implements AutoCloseable {
    private final Context loop;
    private final LinkSettings settings;
    private final NetClient tcp;
    private final Switchboard switchboard;
    private final Map<String, Line> lines = new ConcurrentHashMap<>();
    private final Map<String, AtomicInteger> lastBauds = new HashMap<>();
    private final List<NetServer> dialInPorts = new ArrayList<>();
    private volatile Consumer<LinkAddress> onStranger = address -> {};
    private volatile Consumer<LinkAddress> onCall = address -> {};
    private volatile BooleanSupplier mayTalk = () -> true;

    /** Links that run on {@code loop}, an event-loop context. */
    public Links(Context loop, LinkSettings settings) {
        this.loop = loop;
        this.settings = settings;
        int connectMillis = Math.toIntExact(settings.connectTimeout().toMillis());
        this.tcp = loop.owner().createNetClient(new NetClientOptions().setConnectTimeout(connectMillis));
        this.switchboard = new Switchboard(loop.owner(), this::called);
    }

    /** A link for one card. Open one for each card on a bus. */
    public synchronized Link open(LinkAddress address) {
        LinkAddress local = address instanceof LinkAddress.Serial port ? port.local() : address;
        Line line = lines.computeIfAbsent(
                local.endpoint(),
                key -> new Line(loop.owner(), connectorTo(local), settings.replyTimeout(), this::mayTalk));
        AtomicInteger lastBaud = address.kind() == LinkKind.SERIAL
                ? lastBauds.computeIfAbsent(local.endpoint(), key -> new AtomicInteger())
                : new AtomicInteger();
        var peer = new Peer(address.bauds(), lastBaud);
        line.peers().add(peer);
        return new Link(address, line, peer, loop, settings, () -> release(local, line, peer));
    }

    /** Opens a link for as long as some work takes. */
    public <T> Uni<T> borrow(LinkAddress address, Function<Link, Uni<T>> work) {
        return Uni.createFrom()
                .item(() -> open(address))
                .chain(link -> Uni.createFrom().deferred(() -> work.apply(link)).eventually(link::close));
    }

    /** Tells the listener of each card that dials in while no link is open for it. */
    public void onStranger(Consumer<LinkAddress> listener) {
        onStranger = listener;
    }

    /** Tells the listener of each card that dials in. */
    public void onCall(Consumer<LinkAddress> listener) {
        onCall = listener;
    }

    /** The condition is asked just before each request goes out. While it is false, requests wait and callers are hung up on. */
    public void talkOnlyWhile(BooleanSupplier condition) {
        mayTalk = condition;
    }

    /** Closes every link that is open, and hangs up on the cards that have dialled in. Links may be opened anew. */
    public synchronized void dropAll() {
        lines.values().forEach(this::shut);
        lines.clear();
        loop.runOnContext(ignored -> switchboard.hangUp());
    }

    /** Lets cards dial in on this port, 0 for a free one. Gives the port. */
    public Uni<Integer> listen(String host, int port, List<Doorman> doormen) {
        return Uni.createFrom()
                .emitter(result -> loop.runOnContext(ignored -> loop.owner()
                        .createNetServer(new NetServerOptions().setTcpKeepAlive(true))
                        .connectHandler(socket -> switchboard.accept(socket, doormen))
                        .listen(port, host)
                        .onFailure(result::fail)
                        .onSuccess(server -> {
                            dialInPorts.add(server);
                            switchboard.opened();
                            result.complete(server.actualPort());
                        })));
    }

    /** Sends a request by UDP, to one address or to a broadcast address, and gives the replies of the next moments. */
    public Multi<Datagram> shout(InetSocketAddress to, Bytes request) {
        return Multi.createFrom()
                .emitter(replies -> loop.runOnContext(
                        ignored -> Shout.run(loop.owner(), to, request, settings.replyTimeout(), replies)));
    }

    @Override
    public synchronized void close() {
        dropAll();
        loop.runOnContext(ignored -> {
            dialInPorts.forEach(NetServer::close);
            tcp.close();
        });
    }

    private Connection.Connector connectorTo(LinkAddress address) {
        return switch (address.kind()) {
            case TCP -> TcpConnection.to((LinkAddress.Tcp) address, tcp);
            case UDP -> UdpConnection.to((LinkAddress.Udp) address, loop.owner());
            case SERIAL -> SerialConnection.to((LinkAddress.Serial) address, loop);
            case DIAL_IN -> switchboard.to((LinkAddress.DialIn) address);
        };
    }

    private boolean mayTalk() {
        return mayTalk.getAsBoolean();
    }

    private void called(LinkAddress address) {
        if (!mayTalk()) {
            switchboard.hangUp();
            return;
        }
        onCall.accept(address);
        Line line = lines.get(address.endpoint());
        if (line != null) {
            line.peers().forEach(Peer::called);
        } else {
            onStranger.accept(address);
        }
    }

    private synchronized void release(LinkAddress address, Line line, Peer peer) {
        if (line.peers().remove(peer) && line.peers().isEmpty() && lines.remove(address.endpoint(), line)) {
            shut(line);
        }
    }

    private void shut(Line line) {
        loop.runOnContext(ignored -> line.shut());
    }
}
