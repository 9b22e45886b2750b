package io.signfleet.transport;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How links are written. */
final class LinkSyntax {
    private static final Pattern FORM =
            Pattern.compile("(?<scheme>[A-Za-z-]+):(?<place>[^?]+)(?:\\?baud=(?<baud>.*))?");
    private static final Pattern DEVICE = Pattern.compile("(/[^\\p{Cntrl}@]+|COM[0-9]{1,3})(@[A-Za-z0-9._-]{1,63})?");
    private static final Pattern ID = Pattern.compile("[!-~]([ -~]{0,62}[!-~])?");
    private static final int MIN_BAUD = 1200;
    private static final int MAX_BAUD = 921_600;

    private LinkSyntax() {}

    static LinkAddress parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw notALink(text);
        }
        String scheme = parts.group("scheme").toLowerCase(Locale.ROOT);
        String place = parts.group("place");
        OptionalInt baud =
                parts.group("baud") == null ? OptionalInt.empty() : OptionalInt.of(baud(parts.group("baud")));
        if (scheme.equals("tcp") || (scheme.equals("udp") && baud.isEmpty())) {
            URI uri = hostAndPort(place).orElseThrow(() -> notALink(text));
            String host = uri.getHost().toLowerCase(Locale.ROOT);
            return scheme.equals("tcp")
                    ? new LinkAddress.Tcp(host, port(uri), baud)
                    : new LinkAddress.Udp(host, port(uri));
        }
        if (scheme.equals("serial") && DEVICE.matcher(place).matches()) {
            return new LinkAddress.Serial(place.replaceAll("/+", "/"), baud);
        }
        if (scheme.equals("dial-in") && baud.isEmpty() && ID.matcher(place).matches()) {
            return new LinkAddress.DialIn(place);
        }
        throw notALink(text);
    }

    static String withBaud(String endpoint, OptionalInt baud) {
        return baud.isPresent() ? endpoint + "?baud=" + baud.getAsInt() : endpoint;
    }

    private static Optional<URI> hostAndPort(String place) {
        try {
            return Optional.of(new URI(place))
                    .filter(uri -> uri.getHost() != null && uri.getPort() >= 0 && uri.getRawUserInfo() == null)
                    .filter(uri -> place.equals("//" + uri.getRawAuthority()));
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    private static int port(URI uri) {
        if (uri.getPort() < 1 || uri.getPort() > 65535) {
            throw new IllegalArgumentException("the port must be from 1 to 65535, not " + uri.getPort());
        }
        return uri.getPort();
    }

    private static int baud(String text) {
        if (!text.matches("[0-9]{1,7}") || Integer.parseInt(text) < MIN_BAUD || Integer.parseInt(text) > MAX_BAUD) {
            throw new IllegalArgumentException(
                    "the baud rate must be from " + MIN_BAUD + " to " + MAX_BAUD + ", not \"" + text + "\"");
        }
        return Integer.parseInt(text);
    }

    private static IllegalArgumentException notALink(String text) {
        return new IllegalArgumentException("\"" + text + "\" is not a link; write tcp://host:port, udp://host:port, "
                + "serial:/dev/ttyUSB0?baud=57600 or dial-in:ID");
    }
}
