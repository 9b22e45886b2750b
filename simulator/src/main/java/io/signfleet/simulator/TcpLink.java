package io.signfleet.simulator;

import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.net.NetServer;
import io.vertx.core.net.NetSocket;

/** A card's TCP port or, with a baud rate, a serial server's. While it is dead it stays reserved, and drops every connection. */
final class TcpLink extends SimulatedLink {
    private final String host;
    private final int port;
    private final int baud;

    TcpLink(EventLoop loop, int wanted, int baud) {
        super(loop);
        this.baud = baud;
        host = HOST;
        port = listen(loop, HOST, wanted, this::accept);
    }

    /** One whose connections somebody else accepts. */
    TcpLink(EventLoop loop, String host, int port) {
        super(loop);
        this.host = host;
        this.port = port;
        baud = 0;
    }

    /** Gives the port. */
    static int listen(EventLoop loop, String host, int wanted, Handler<NetSocket> acceptor) {
        return loop.call(() -> loop.vertx()
                .createNetServer()
                .connectHandler(acceptor)
                .listen(wanted, host)
                .map(NetServer::actualPort)
                .recover(cause ->
                        Future.failedFuture(Simulator.cannotListen(wanted, String.valueOf(cause.getMessage())))));
    }

    void accept(NetSocket socket) {
        SocketOutlet.join(this, socket, baud, () -> {});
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
        return "tcp://" + host + ":" + port + (baud > 0 ? "?baud=" + baud : "");
    }
}
