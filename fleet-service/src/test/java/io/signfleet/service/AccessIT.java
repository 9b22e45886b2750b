package io.signfleet.service;

import static io.signfleet.service.harness.Client.send;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.SharedFleet;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(SharedFleet.Resolver.class)
class AccessIT {
    private final SharedFleet fleet;
    private final Client api;

    AccessIT(SharedFleet fleet) {
        this.fleet = fleet;
        this.api = fleet.api();
    }

    static HttpResponse<String> logIn(Client api, String name, String password) {
        String form = "username=" + URLEncoder.encode(name, UTF_8) + "&password=" + URLEncoder.encode(password, UTF_8);
        return send(api.anonymous("/login")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form)));
    }

    static String cookieOf(HttpResponse<String> login) {
        return login.headers().firstValue("Set-Cookie").orElseThrow().split(";", 2)[0];
    }

    @Test
    void everyDocumentedRouteRefusesStrangers() {
        List<HttpRequest.Builder> requests = new ArrayList<>();
        for (var path : api.get("/q/openapi?format=json").get("paths").properties()) {
            path.getValue()
                    .fieldNames()
                    .forEachRemaining(
                            method -> requests.add(api.anonymous(path.getKey().replaceAll("\\{\\w+}", "1"))
                                    .method(method.toUpperCase(Locale.ROOT), HttpRequest.BodyPublishers.noBody())));
        }

        assertThat(requests).hasSizeGreaterThan(25).allSatisfy(request -> {
            assertThat(Client.expect(401, send(request)).get("detail").asText()).contains("Sign in");
            Client.expect(401, send(request.copy().header("Authorization", "Bearer wrong")));
            Client.expect(401, send(request.copy().header("Authorization", "Bearer ")));
            Client.expect(401, send(request.copy().header("Cookie", "signfleet_session=wrong")));
        });
    }

    @ParameterizedTest
    @CsvSource({
        "/login, 200",
        "/q/health/ready, 200",
        "/q/health/live, 200",
        "/, 302",
        "/index.html, 302",
        "/login.html, 302",
        "/q/openapi, 401",
        "/q/health/%2e%2e/openapi, 401",
        "/api/v1/unknown, 401"
    })
    void onlyHealthAndTheLoginPageAreOpen(String path, int status) {
        assertThat(send(api.anonymous(path)).statusCode()).isEqualTo(status);
    }

    @Test
    void aSessionLastsFromLoginToLogout() {
        HttpResponse<String> login = logIn(api, "admin", SharedFleet.PASSWORD);
        String cookie = cookieOf(login);
        assertThat(login.headers().firstValue("Location")).hasValue("/");
        assertThat(login.headers().firstValue("Set-Cookie").orElseThrow()).contains("HttpOnly", "SameSite=Strict");
        Client.expect(200, send(api.anonymous("/api/v1/screens").header("Cookie", cookie)));
        assertThat(fleet.postgres().query("select array_agg(s) from login_session s"))
                .doesNotContain(cookie.split("=", 2)[1]);

        send(api.anonymous("/logout").header("Cookie", cookie).POST(HttpRequest.BodyPublishers.noBody()));

        Client.expect(401, send(api.anonymous("/api/v1/screens").header("Cookie", cookie)));
    }

    @Test
    void aSessionExpires() {
        String cookie = cookieOf(logIn(api, "admin", SharedFleet.PASSWORD));

        fleet.postgres().query("update login_session set expires_at = expires_at - interval '7 days'");

        Client.expect(401, send(api.anonymous("/api/v1/screens").header("Cookie", cookie)));
    }

    @Test
    void aPageOnAnotherOriginCannotUseTheSession() {
        var request = api.anonymous("/api/v1/groups/999999")
                .header("Cookie", cookieOf(logIn(api, "admin", SharedFleet.PASSWORD)))
                .DELETE();

        Client.expect(404, send(request.copy().header("Sec-Fetch-Site", "same-origin")));
        Client.expect(401, send(request.copy().header("Sec-Fetch-Site", "same-site")));
    }

    @ParameterizedTest
    @CsvSource({"admin, admin", "admin, ''", "root, " + SharedFleet.PASSWORD})
    void aWrongLoginOpensNoSession(String name, String password) {
        HttpResponse<String> login = logIn(api, name, password);

        assertThat(login.headers().firstValue("Location")).hasValue("/login#wrong");
        assertThat(login.headers().firstValue("Set-Cookie")).isEmpty();
    }

    @Test
    void theDashboardIsBuiltAgainstTheDocumentThatIsServed() throws IOException {
        assertThat(api.get("/q/openapi?format=json"))
                .as("copy fleet-service/target/openapi/openapi.json to web-ui/")
                .isEqualTo(Client.json(Files.readString(Path.of("../web-ui/openapi.json"))));
    }
}
