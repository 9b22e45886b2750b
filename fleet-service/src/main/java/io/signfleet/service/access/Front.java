package io.signfleet.service.access;

import static java.util.Objects.requireNonNull;

import io.netty.util.NetUtil;
import io.signfleet.service.settings.AccessSettings;
import io.signfleet.service.settings.Settings;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.context.ApplicationScoped;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.time.Duration;
import java.util.HexFormat;
import java.util.function.Predicate;

/** What a request was before any proxy passed it on: whose it is, and which address it was sent to. */
@ApplicationScoped
class Front {
    private final AccessSettings settings;

    Front(Settings settings) {
        this.settings = settings.access();
    }

    String clientOf(HttpServerRequest request) {
        return clientOf(
                request.remoteAddress().hostAddress(),
                String.join(",", request.headers().getAll("X-Forwarded-For")),
                settings::isTrustedProxy);
    }

    /**
     * Each proxy appends whom it heard from, so the list is believed from the right, for as long as it names trusted ones.
     * An IPv6 client is its /64, as it may use any address in that.
     */
    static String clientOf(String peer, String forwardedFor, Predicate<InetAddress> isTrusted) {
        InetAddress client = requireNonNull(NetUtil.createInetAddressFromIpAddressString(peer));
        String[] hops = forwardedFor.split(",", -1);
        for (int i = hops.length - 1; i >= 0 && isTrusted.test(client); i--) {
            String withoutPort = hops[i].strip().replaceFirst("^(\\[.*]|[0-9.]+):[0-9]+$", "$1");
            InetAddress hop = NetUtil.createInetAddressFromIpAddressString(withoutPort);
            if (hop == null) {
                break;
            }
            client = hop;
        }
        return client instanceof Inet6Address
                ? HexFormat.of().formatHex(client.getAddress(), 0, 8)
                : client.getHostAddress();
    }

    /** Such as {@code https://signs.example.org}. */
    String originOf(HttpServerRequest request) {
        return settings.publicOrigin().orElseGet(() -> (isSecure(request) ? "https://" : "http://") + hostOf(request));
    }

    /** Whether a page of this origin is one of ours. */
    boolean isOwn(String origin, HttpServerRequest request) {
        return origin.replaceFirst("^https?://", "").equalsIgnoreCase(hostOf(request))
                || origin.equalsIgnoreCase(originOf(request));
    }

    /** The value of a {@code Set-Cookie}. It is lax, so that it comes along from the provider and from a link in a mail. */
    String cookie(HttpServerRequest request, String name, String value, Duration life) {
        return "%s=%s;Path=/;HttpOnly;SameSite=Lax;Max-Age=%d%s"
                .formatted(name, value, life.toSeconds(), isSecure(request) ? ";Secure" : "");
    }

    /** Anybody's word is taken for it, as a false one only keeps their own cookie from them. */
    private boolean isSecure(HttpServerRequest request) {
        return request.isSSL() || "https".equals(request.getHeader("X-Forwarded-Proto"));
    }

    private static String hostOf(HttpServerRequest request) {
        return String.valueOf(request.authority());
    }
}
