package io.signfleet.transport;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;

/** Where a link leads. Two addresses that are equal share one link. */
public sealed interface LinkAddress {
    /** Reads {@code tcp://host:port}, or throws an {@link IllegalArgumentException} that says what is wrong. */
    static LinkAddress parse(String text) {
        URI uri;
        try {
            uri = new URI(text.strip());
        } catch (URISyntaxException e) {
            throw notALink(text);
        }
        boolean hostAndPortOnly = uri.getHost() != null
                && uri.getPort() >= 0
                && uri.getRawUserInfo() == null
                && uri.getRawPath().isEmpty()
                && uri.getRawQuery() == null
                && uri.getRawFragment() == null;
        if (!"tcp".equalsIgnoreCase(uri.getScheme()) || !hostAndPortOnly) {
            throw notALink(text);
        }
        return new Tcp(uri.getHost().toLowerCase(Locale.ROOT), uri.getPort());
    }

    private static IllegalArgumentException notALink(String text) {
        return new IllegalArgumentException(
                "\"" + text + "\" is not a supported link; write tcp://host:port, such as tcp://192.0.2.7:5005");
    }

    record Tcp(String host, int port) implements LinkAddress {
        public Tcp {
            if (port < 1 || port > 65535) {
                throw new IllegalArgumentException("the port must be from 1 to 65535, not " + port);
            }
        }

        @Override
        public String toString() {
            return "tcp://" + host + ":" + port;
        }
    }
}
