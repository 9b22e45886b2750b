package io.signfleet.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.Route;
import io.signfleet.service.harness.SharedFleet;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tries every route as every kind of caller. A route that is not listed here must be for administrators alone. */
@ExtendWith(SharedFleet.Resolver.class)
class RoutesIT {
    private static final long NOTHING = 987_654_321;

    private static final String OPEN = "POST /login | GET /login/oidc | GET /login/oidc/callback | POST /logout";
    private static final String SIGNED_IN = "GET me | GET me/password | PUT me/password";
    private static final String SETTING_VALUES = "PUT values | PUT values/{name} | PUT screens/{id}/values/{name}";

    private static final String VIEWING = """
            GET screens | GET screens/changes | GET screens/{id} | GET screens/{id}/frames | GET screens/{id}/tasks
            GET screens/{id}/timeline | GET screens/{id}/why | GET screens/{id}/values/{name} | GET values | GET values/{name}
            GET groups | GET groups/{id} | GET programs | GET programs/{id} | POST programs/{id}/fit | GET files | GET files/{id}
            GET campaigns | GET campaigns/{id} | POST campaigns/dry-run | GET agenda | GET plans | GET plans/{id}
            GET calendars | GET calendars/{id} | GET calendars/{id}/days | GET emergencies | GET emergencies/{id}
            GET jobs | GET jobs/{id} | GET jobs/{id}/tasks | GET models | GET models/{name}/commands | GET events
            GET previews/{digest} | POST previews | POST films/screens | POST films/draft
            GET reports/plays | GET reports/campaigns | GET reports/screens | GET reports/{name}.csv | GET screens/export | GET alerts
            """;

    private static final String OPERATING = """
            PUT screens/{id} | POST screens/{id}/release | POST screens/{id}/retry | POST messages | POST files
            DELETE screens/{id}/values/{name} | POST emergencies | DELETE emergencies/{id}
            POST programs | PUT programs/{id} | DELETE programs/{id} | POST plans | PUT plans/{id} | DELETE plans/{id}
            POST campaigns | PUT campaigns/{id} | DELETE campaigns/{id}
            POST calendars | PUT calendars/{id} | DELETE calendars/{id} | POST calendars/import | PUT calendars/{id}/import
            POST jobs | POST jobs/{id}/pause | POST jobs/{id}/resume | POST jobs/{id}/retry | POST jobs/{id}/cancel | POST jobs/{id}/release
            """;

    private static final String VIEWING_THE_FLEET = "GET /q/metrics";
    private static final String OPERATING_THE_FLEET =
            "POST groups | PUT groups/{id} | DELETE groups/{id} | DELETE files/{id} | DELETE values/{name}";

    private final Client api;

    RoutesIT(SharedFleet fleet) {
        api = fleet.api();
    }

    @ParameterizedTest
    @CsvSource({"values, false", "viewer, false", "viewer, true", "operator, false", "operator, true"})
    void aRoleGetsItsRoutesAndNoOthers(String role, boolean limited) {
        List<Long> groupIds = limited
                ? List.of(api.create("groups", "{'name': 'Own'}").get("id").asLong())
                : null;
        Client caller = api.as("Walk " + role + " " + limited, role, groupIds);
        String viewing = VIEWING + (limited ? "" : VIEWING_THE_FLEET);
        String own = switch (role) {
            case "values" -> SETTING_VALUES;
            case "viewer" -> viewing;
            default -> String.join("|", viewing, SETTING_VALUES, OPERATING, limited ? "" : OPERATING_THE_FLEET);
        };

        assertThat(notRefused(403, caller::authorized))
                .containsExactlyInAnyOrderElementsOf(routes(OPEN, SIGNED_IN, own));
    }

    @ParameterizedTest
    @CsvSource({
        "X-Nothing, none",
        "Authorization, Bearer wrong",
        "Authorization, Bearer",
        "Cookie, signfleet_session=wrong"
    })
    void aStrangerGetsOnlyTheLogin(String header, String value) {
        Function<String, HttpRequest.Builder> stranger = path ->
                api.anonymous(path.startsWith("/") ? path : "/api/v1/" + path).header(header, value);

        assertThat(notRefused(401, stranger)).containsExactlyInAnyOrderElementsOf(routes(OPEN));
    }

    @Test
    void everyDocumentedRouteIsWalked() {
        List<String> documented = api.get("/q/openapi?format=json")
                .get("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .map(method -> method.getKey().toUpperCase(Locale.ROOT) + " "
                                + path.getKey().replace("/api/v1/", "")))
                .toList();

        assertThat(Route.ALL).map(Route::toString).containsAll(documented);
    }

    /** Nothing has the id and nothing is in the body, so a request that gets through changes nothing. */
    private static List<String> notRefused(int refusal, Function<String, HttpRequest.Builder> caller) {
        return Route.ALL.stream()
                .filter(route -> statusOf(caller.apply(route.pathFor(NOTHING))
                                .header("Content-Type", route.consumes())
                                .method(route.method(), HttpRequest.BodyPublishers.noBody()))
                        != refusal)
                .map(Route::toString)
                .toList();
    }

    /** The body is not waited for, as that of the events has no end. */
    private static int statusOf(HttpRequest.Builder request) {
        HttpResponse<InputStream> response = Client.send(request, HttpResponse.BodyHandlers.ofInputStream());
        try (InputStream unread = response.body()) {
            return response.statusCode();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> routes(String... lists) {
        return Pattern.compile("[|\n]")
                .splitAsStream(String.join("|", lists))
                .map(String::strip)
                .filter(route -> !route.isEmpty())
                .toList();
    }
}
