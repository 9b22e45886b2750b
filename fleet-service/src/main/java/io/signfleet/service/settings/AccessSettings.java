package io.signfleet.service.settings;

import io.netty.handler.ipfilter.IpFilterRuleType;
import io.netty.handler.ipfilter.IpSubnetFilterRule;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How people reach the service and sign in.
 *
 * @param publicOrigin what browsers call it, such as {@code https://signs.example.org}
 */
public record AccessSettings(
        Optional<String> publicOrigin,
        List<IpSubnetFilterRule> trustedProxies,
        Optional<TlsFiles> tls,
        Optional<OidcClient> provider) {
    /** Plain HTTP and passwords. */
    static final AccessSettings PLAIN =
            new AccessSettings(Optional.empty(), List.of(), Optional.empty(), Optional.empty());

    private static final Pattern RANGE = Pattern.compile("([^/]+)(?:/([0-9]{1,3}))?");

    static AccessSettings from(Variables given) {
        return new AccessSettings(
                given.text("public-url").map(AccessSettings::origin),
                given.text("trusted-proxies").stream()
                        .flatMap(list -> Stream.of(list.split(",", -1)))
                        .map(AccessSettings::range)
                        .toList(),
                given.text("tls-certificate").or(() -> given.text("tls-key")).map(either -> TlsFiles.from(given)),
                given.text("oidc-issuer").map(issuer -> OidcClient.from(given, issuer.strip())));
    }

    public boolean isTrustedProxy(InetAddress address) {
        return trustedProxies.stream().anyMatch(range -> range.matches(new InetSocketAddress(address, 0)));
    }

    Map<String, String> quarkusProperties(int port) {
        return tls.map(files -> files.quarkusProperties(port)).orElse(Map.of());
    }

    private static String origin(String url) {
        String origin = url.strip().toLowerCase(Locale.ROOT).replaceFirst("/$", "");
        if (!origin.matches("https?://([a-z0-9._-]+|\\[[0-9a-f:]+])(:[0-9]{1,5})?")) {
            throw Variables.wrong(
                    "public-url", "must look like https://signs.example.org, with no path, not \"" + url + "\"");
        }
        return origin.replaceFirst("^(https:.*):443$|^(http:.*):80$", "$1$2");
    }

    private static IpSubnetFilterRule range(String typed) {
        Matcher parts = RANGE.matcher(typed.strip());
        InetAddress address = parts.matches() ? NetUtil.createInetAddressFromIpAddressString(parts.group(1)) : null;
        if (address != null) {
            int whole = address.getAddress().length * Byte.SIZE;
            int bits = parts.group(2) == null ? whole : Integer.parseInt(parts.group(2));
            if (bits <= whole) {
                return new IpSubnetFilterRule(address, bits, IpFilterRuleType.ACCEPT);
            }
        }
        throw Variables.wrong(
                "trusted-proxies",
                "must list addresses or ranges such as 10.0.0.0/8, with commas between, not \"" + typed + "\"");
    }
}
