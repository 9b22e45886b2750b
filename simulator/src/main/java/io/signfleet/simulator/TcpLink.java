package io.signfleet.simulator;

import io.vertx.core.Future;
import io.vertx.core.net.NetServer;

/** A card's TCP port or, with a baud rate, a serial server's. While it is dead it stays reserved, and drops every connection. */
final class TcpLink extends SimulatedLink {
    private final int port;
    private final int baud;

    TcpLink(EventLoop loop, int wanted, int baud) {
        super(loop);
        this.baud = baud;
        port = loop.call(() -> loop.vertx()
                .createNetServer()
                .connectHandler(socket -> SocketOutlet.join(this, socket, baud, () -> {}))
                .listen(wanted, HOST)
                .map(NetServer::actualPort)
                .recover(cause ->
                        Future.failedFuture(Simulator.cannotListen(wanted, String.valueOf(cause.getMessage())))));
    }

    @Override
    void changed() {
        signs.forEach(sign -> sign.controller().listensOn(port));
        super.changed();
    }

    int port() {
        return port;
    }

    @Override
    public String link() {
        return "tcp://" + HOST + ":" + port + (baud > 0 ? "?baud=" + baud : "");
    }
}
