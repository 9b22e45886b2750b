package io.signfleet.simulator;

import io.vertx.core.net.NetSocket;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One listening socket for many links, each at an address of its own in 127.1.0.0/16. Only a socket that is bound to all
 * addresses can be that, so it hangs up on whoever calls any other.
 */
final class SharedPort {
    private static final int HOSTS_A_BLOCK = 250;
    private static final int MAX_LINKS = 256 * HOSTS_A_BLOCK;

    private final EventLoop loop;
    private final Map<String, TcpLink> links = new ConcurrentHashMap<>();
    private final int port;

    SharedPort(EventLoop loop) {
        this.loop = loop;
        port = TcpLink.listen(loop, "0.0.0.0", 0, this::accept);
    }

    TcpLink next() {
        int index = links.size();
        if (index == MAX_LINKS) {
            throw new IllegalStateException("One port has room for " + MAX_LINKS + " links.");
        }
        String host = "127.1." + index / HOSTS_A_BLOCK + "." + (index % HOSTS_A_BLOCK + 1);
        var link = new TcpLink(loop, host, port);
        links.put(host, link);
        return link;
    }

    private void accept(NetSocket socket) {
        TcpLink link = links.get(socket.localAddress().hostAddress());
        if (link == null) {
            socket.close();
        } else {
            link.accept(socket);
        }
    }
}
