package io.signfleet.service;

import static io.signfleet.service.harness.Client.send;
import static io.signfleet.service.harness.SharedFleet.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.service.harness.Browser;
import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.SharedFleet;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Signing in, and what keeps other sites out. {@link RoutesIT} has who may use which route. */
@ExtendWith(SharedFleet.Resolver.class)
class AccessIT {
    private final SharedFleet fleet;
    private final Client api;
    private final Browser browser;

    AccessIT(SharedFleet fleet) {
        this.fleet = fleet;
        api = fleet.api();
        browser = new Browser(api);
    }

    @ParameterizedTest
    @CsvSource({
        "/login, 200",
        "/q/health/ready, 200",
        "/q/health/live, 200",
        "/, 302",
        "/index.html, 302",
        "/login.html, 302",
        "/login/%2e%2e/index.html, 302",
        "/q/openapi, 401",
        "/q/health/%2e%2e/openapi, 401",
        "/api/v1/unknown, 401"
    })
    void onlyHealthAndTheLoginPageAreOpen(String path, int status) {
        assertThat(send(api.anonymous(path)).statusCode()).isEqualTo(status);
    }

    @Test
    void aSessionLastsFromLoginToLogout() {
        HttpResponse<String> login = browser.submitLogin(" Admin ", PASSWORD);
        var copied = browser.request("/api/v1/me");

        assertThat(login.headers().firstValue("Location")).hasValue("/");
        assertThat(login.headers().firstValue("Set-Cookie").orElseThrow()).contains("HttpOnly", "SameSite=Lax");
        assertThat(browser.who()).isEqualTo("admin administrator");
        assertThat(fleet.postgres().query("select array_agg(s) from login_session s"))
                .doesNotContain(browser.session());

        browser.send("POST", "/logout", "");
        Client.expect(401, send(copied));
    }

    @Test
    void aSessionExpires() {
        browser.signIn("admin", PASSWORD);
        fleet.postgres().query("update login_session set expires_at = expires_at - interval '7 days'");

        assertThat(browser.who()).isEqualTo("nobody");
    }

    @ParameterizedTest
    @CsvSource({"admin, admin", "admin, ''", "root, " + PASSWORD})
    void aWrongLoginOpensNoSession(String name, String password) {
        assertThat(browser.signIn(name, password)).isEqualTo("/login#wrong");
        assertThat(browser.session()).isNull();
    }

    @Test
    void aClientMayFailTenTimesAMinuteAndANameThirty() {
        api.create("users", "{'name': 'guessed', 'role': 'viewer', 'password': 'long enough'}");
        for (int client = 0; client < 3; client++) {
            var guesser = new Browser(api);
            assertThat(guesser.signIn("guessed", "long enough")).isEqualTo("/");
            for (int i = 0; i < 10; i++) {
                assertThat(guesser.signIn("Guessed", "guess " + i)).isEqualTo("/login#wrong");
                holdTheMinute();
            }
            assertThat(guesser.signIn("admin", PASSWORD)).isEqualTo("/login#wait");
        }
        assertThat(browser.signIn("guessed", "long enough")).isEqualTo("/login#wait");
        assertThat(browser.signIn("admin", PASSWORD)).isEqualTo("/");

        fleet.postgres().query("update login_try set since = now() - interval '61 seconds'");
        assertThat(browser.signIn("guessed", "long enough")).isEqualTo("/");
    }

    @ParameterizedTest
    @CsvSource({
        "Sec-Fetch-Site, same-origin, 404",
        "Sec-Fetch-Site, same-site, 403",
        "Sec-Fetch-Site, cross-site, 403",
        "Origin, OWN, 404",
        "Origin, http://127.0.0.1:1, 403",
        "Origin, null, 403"
    })
    void aPageOfAnotherOriginCannotUseTheSession(String header, String value, int status) {
        browser.signIn("admin", PASSWORD);
        String own = "http://" + api.anonymous("/").build().uri().getAuthority();

        Client.expect(
                status,
                send(browser.request("/api/v1/groups/999999")
                        .header(header, value.replace("OWN", own))
                        .DELETE()));
    }

    @Test
    void norCanItSignSomebodyInOrOut() {
        for (String path : List.of("/login", "/logout")) {
            var request = browser.request(path).header("Sec-Fetch-Site", "cross-site");
            Client.expect(403, send(request.POST(HttpRequest.BodyPublishers.ofString("username=admin"))));
        }
    }

    @Test
    void eachPageHasAStrictPolicyWithANonceOfItsOwn() {
        Set<String> nonces = new HashSet<>();
        for (String path : List.of("/", "/", "/index.html", "/login")) {
            HttpResponse<String> page = send(api.authorized(path));
            List<String> policies = page.headers().allValues("Content-Security-Policy");
            assertThat(policies)
                    .singleElement()
                    .asString()
                    .startsWith("default-src 'none'")
                    .doesNotContain("unsafe", "*");
            String nonce = policies.get(0).replaceFirst(".*'nonce-(\\w+)'.*", "$1");
            assertThat(page.body()).contains("nonce=\"" + nonce + "\"");
            nonces.add(nonce);
        }
        assertThat(nonces).hasSize(4);
        assertThat(send(api.authorized("screens")).headers().allValues("Content-Security-Policy"))
                .containsExactly("default-src 'none'; frame-ancestors 'none'");
    }

    @Test
    void theDashboardIsBuiltAgainstTheDocumentThatIsServed() throws IOException {
        assertThat(api.get("/q/openapi?format=json"))
                .as("copy fleet-service/target/openapi/openapi.json to web-ui/")
                .isEqualTo(Client.json(Files.readString(Path.of("../web-ui/openapi.json"))));
    }

    /** However slow the machine, the tries then fall within one minute. */
    private void holdTheMinute() {
        fleet.postgres().query("update login_try set since = now()");
    }
}
