package io.signfleet.simulator;

/** Hands out the addresses of 127.1.0.0/16, so that many links can have the same port, as real cards do. */
final class SharedPort {
    private static final int HOSTS_A_BLOCK = 250;
    private static final int MAX_LINKS = 256 * HOSTS_A_BLOCK;

    private final EventLoop loop;
    private int links;
    private int port;

    SharedPort(EventLoop loop) {
        this.loop = loop;
    }

    SimulatedLink next() {
        if (links == MAX_LINKS) {
            throw new IllegalStateException("One port has room for " + MAX_LINKS + " links.");
        }
        var link = new OneCallerLink(loop, "127.1." + links / HOSTS_A_BLOCK + "." + (links % HOSTS_A_BLOCK + 1), port);
        port = link.port();
        links++;
        return link;
    }
}
