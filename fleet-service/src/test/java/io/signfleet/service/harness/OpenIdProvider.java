package io.signfleet.service.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.signfleet.service.settings.Secrets;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An OpenID provider, written from OpenID Connect Core and RFC 7636. It signs in whom it is told to, and cheats on request. */
public final class OpenIdProvider implements AutoCloseable {
    public enum Cheat {
        NONE,
        OTHER_KEY,
        NO_SIGNATURE,
        OTHER_ISSUER,
        OTHER_AUDIENCE,
        OTHER_NONCE,
        EXPIRED
    }

    private record Visit(Map<String, String> request, String subject, String name, Cheat cheat) {}

    private final HttpServer server;
    private final ECKey key = newKey();
    private final Map<String, Visit> byCode = new ConcurrentHashMap<>();

    public OpenIdProvider() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext(
                "/.well-known/openid-configuration", exchange -> answer(exchange, 200, """
                {"issuer": "%1$s", "authorization_endpoint": "%1$s/authorize", "token_endpoint": "%1$s/token",
                 "jwks_uri": "%1$s/keys", "response_types_supported": ["code"], "subject_types_supported": ["public"],
                 "id_token_signing_alg_values_supported": ["ES256"]}""".formatted(issuer())));
        server.createContext("/keys", exchange -> answer(exchange, 200, new JWKSet(key).toString(true)));
        server.createContext("/token", this::redeem);
        server.start();
    }

    public Map<String, String> settings() {
        return Map.of(
                "SIGNFLEET_OIDC_ISSUER", issuer(),
                "SIGNFLEET_OIDC_CLIENT_ID", "signs",
                "SIGNFLEET_OIDC_CLIENT_SECRET", "secret-for-tests");
    }

    /** Plays the person's visit to this address, and gives the one to which their browser is sent back. */
    public String signIn(String address, String subject, String name, Cheat cheat) {
        assertThat(address).startsWith(issuer() + "/authorize?");
        Map<String, String> request = parse(URI.create(address).getRawQuery());
        assertThat(request)
                .containsEntry("client_id", "signs")
                .containsEntry("response_type", "code")
                .containsEntry("code_challenge_method", "S256");
        assertThat(request.get("scope").split(" ")).contains("openid");
        String code = UUID.randomUUID().toString();
        byCode.put(code, new Visit(request, subject, name, cheat));
        return request.get("redirect_uri") + "?code=" + code + "&state=" + request.get("state");
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private String issuer() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private void redeem(HttpExchange exchange) throws IOException {
        Map<String, String> form = parse(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        Visit visit = byCode.remove(form.get("code"));
        String login = "Basic " + Base64.getEncoder().encodeToString("signs:secret-for-tests".getBytes(UTF_8));
        String challenge = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(HexFormat.of().parseHex(Secrets.sha256(form.get("code_verifier"))));
        if (visit == null
                || !login.equals(exchange.getRequestHeaders().getFirst("Authorization"))
                || !challenge.equals(visit.request.get("code_challenge"))
                || !form.get("redirect_uri").equals(visit.request.get("redirect_uri"))) {
            answer(exchange, 400, "{\"error\": \"invalid_grant\"}");
        } else {
            String tokens = "{\"access_token\": \"unused\", \"token_type\": \"Bearer\", \"id_token\": \"%s\"}";
            answer(exchange, 200, tokens.formatted(idTokenFor(visit)));
        }
    }

    private String idTokenFor(Visit visit) {
        Cheat cheat = visit.cheat;
        long issuedAt = Instant.now().getEpochSecond() - (cheat == Cheat.EXPIRED ? 3600 : 0);
        JWTClaimsSet claims = new JWTClaimsSet.Builder()
                .issuer(issuer() + (cheat == Cheat.OTHER_ISSUER ? "/other" : ""))
                .audience(cheat == Cheat.OTHER_AUDIENCE ? "other" : "signs")
                .subject(visit.subject)
                .claim("preferred_username", visit.name)
                .claim("nonce", cheat == Cheat.OTHER_NONCE ? "other" : visit.request.get("nonce"))
                .claim("iat", issuedAt)
                .claim("exp", issuedAt + 300)
                .build();
        if (cheat == Cheat.NO_SIGNATURE) {
            return new PlainJWT(claims).serialize();
        }
        var token = new SignedJWT(new JWSHeader(JWSAlgorithm.ES256), claims);
        try {
            token.sign(new ECDSASigner(cheat == Cheat.OTHER_KEY ? newKey() : key));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
        return token.serialize();
    }

    private static ECKey newKey() {
        try {
            return new ECKeyGenerator(Curve.P_256).generate();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Map<String, String> parse(String form) {
        return Stream.of(form.split("&"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
    }

    private static void answer(HttpExchange exchange, int status, String json) throws IOException {
        try (exchange) {
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(json.getBytes(UTF_8));
        }
    }
}
