package io.signfleet.transport;

import static java.util.Objects.requireNonNull;

import io.netty.util.NetUtil;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Keeps Signfleet's own connections away from link-local and metadata addresses, where a cloud hands out its machine's
 * credentials. A refusal is an {@link IllegalArgumentException} that says why.
 */
public final class Destinations {
    /** Asks the system's name service. */
    public static final Destinations SYSTEM = new Destinations(InetAddress::getAllByName);

    private static final String REFUSED = "link-local and metadata addresses are refused";

    /** Resolvers disagree on what 010.1, 0x7f.1 and 2130706433 mean, and no name ends in a number. */
    private static final Pattern NUMERIC = Pattern.compile(".*[:\\[].*|(.*\\.)?([0-9]+|0x[0-9a-f]*)\\.?");

    /** Gives a name's addresses. It may block. */
    @FunctionalInterface
    public interface Resolver {
        InetAddress[] addressesOf(String name) throws UnknownHostException;
    }

    private final Resolver resolver;

    public Destinations(Resolver resolver) {
        this.resolver = resolver;
    }

    /** Checks a host as it is written, and asks no name server. An IPv6 address may be in brackets. */
    public static String check(String host) {
        String lower = host.toLowerCase(Locale.ROOT);
        Optional<InetAddress> literal = literal(lower);
        if (literal.isEmpty() && NUMERIC.matcher(lower).matches()) {
            throw new IllegalArgumentException("an address must be written in the usual way, such as 192.0.2.7");
        }
        if (literal.map(OffLimits::hasAddress).orElseGet(() -> OffLimits.hasName(lower))) {
            throw new IllegalArgumentException(REFUSED);
        }
        return host;
    }

    public static InetAddress check(InetAddress address) {
        if (!allows(address)) {
            throw new IllegalArgumentException(REFUSED);
        }
        return address;
    }

    public static boolean allows(InetAddress address) {
        return !OffLimits.hasAddress(address);
    }

    /**
     * The host's first address that is allowed. Connect to that address and never to the name, which may lead elsewhere
     * the next time. It must be called on a Vert.x context, and answers there.
     */
    public Future<InetAddress> resolve(String host) {
        return Future.succeededFuture(host)
                .map(Destinations::check)
                .compose(checked -> literal(checked)
                        .map(Future::succeededFuture)
                        .orElseGet(() ->
                                requireNonNull(Vertx.currentContext()).executeBlocking(() -> lookUp(checked), false)));
    }

    private InetAddress lookUp(String name) throws UnknownHostException {
        return Stream.of(resolver.addressesOf(name))
                .filter(Destinations::allows)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(REFUSED));
    }

    /** An IPv6 address, or four decimal numbers with no leading zeros. */
    private static Optional<InetAddress> literal(String host) {
        return Optional.ofNullable(NetUtil.createInetAddressFromIpAddressString(host))
                .filter(address -> host.contains(":") || host.equals(address.getHostAddress()));
    }
}
