package io.signfleet.transport;

import java.util.List;
import java.util.OptionalInt;

/** Where a link leads. It prints as it is written. */
public sealed interface LinkAddress {
    /** Reads a link, or throws an {@link IllegalArgumentException} that says what is wrong. */
    static LinkAddress parse(String text) {
        return LinkSyntax.parse(text.strip());
    }

    /**
     * This link, or an {@link IllegalArgumentException} if it is plain already that it will be refused when it is opened.
     * A name is not looked up, and a device that is not here may be on another machine.
     */
    default LinkAddress checked() {
        if (this instanceof Tcp tcp) {
            Destinations.check(tcp.host());
        } else if (this instanceof Udp udp) {
            Destinations.check(udp.host());
        } else if (this instanceof Serial serial
                && !Terminals.find(serial.device()).map(Terminals::isTerminal).orElse(true)) {
            throw new IllegalArgumentException(Terminals.REFUSED);
        }
        return this;
    }

    LinkKind kind();

    /** The address without its options. Users of one endpoint share its queue and its connection. */
    String endpoint();

    /** The speeds at which bytes may crawl to the card, the likeliest first. None on a plain network link. */
    default List<Integer> bauds() {
        return List.of();
    }

    /** A card's own port or, with a baud rate, a serial server in front of a bus. */
    record Tcp(String host, int port, OptionalInt baud) implements LinkAddress {
        public Tcp(String host, int port) {
            this(host, port, OptionalInt.empty());
        }

        @Override
        public LinkKind kind() {
            return LinkKind.TCP;
        }

        @Override
        public String endpoint() {
            return "tcp://" + host + ":" + port;
        }

        @Override
        public List<Integer> bauds() {
            return baud.stream().boxed().toList();
        }

        @Override
        public String toString() {
            return LinkSyntax.withBaud(endpoint(), baud);
        }
    }

    record Udp(String host, int port) implements LinkAddress {
        @Override
        public LinkKind kind() {
            return LinkKind.UDP;
        }

        @Override
        public String endpoint() {
            return "udp://" + host + ":" + port;
        }

        @Override
        public String toString() {
            return endpoint();
        }
    }

    /**
     * With no baud rate, the card's is found by trying those that cards leave the factory with.
     *
     * @param device may end in {@code @} and the name of the machine that has it
     */
    record Serial(String device, OptionalInt baud) implements LinkAddress {
        /** As the machine that has it knows it. */
        public Serial local() {
            return new Serial(device.replaceFirst("@.*", ""), baud);
        }

        @Override
        public LinkKind kind() {
            return LinkKind.SERIAL;
        }

        @Override
        public String endpoint() {
            return "serial:" + device;
        }

        @Override
        public List<Integer> bauds() {
            return baud.isPresent() ? List.of(baud.getAsInt()) : List.of(57_600, 9600, 115_200);
        }

        @Override
        public String toString() {
            return LinkSyntax.withBaud(endpoint(), baud);
        }
    }

    /** The connection of the card that gives this id when it dials in. */
    record DialIn(String id) implements LinkAddress {
        @Override
        public LinkKind kind() {
            return LinkKind.DIAL_IN;
        }

        @Override
        public String endpoint() {
            return "dial-in:" + id;
        }

        @Override
        public String toString() {
            return endpoint();
        }
    }
}
