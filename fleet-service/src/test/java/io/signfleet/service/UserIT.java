package io.signfleet.service;

import static io.signfleet.service.harness.Client.expect;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.signfleet.service.harness.Browser;
import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.SharedFleet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Users and tokens. */
@ExtendWith(SharedFleet.Resolver.class)
class UserIT {
    private static final String PASSWORD = "一 long enough";

    private final SharedFleet fleet;
    private final Client admin;
    private final Browser browser;

    UserIT(SharedFleet fleet) {
        this.fleet = fleet;
        admin = fleet.api();
        browser = new Browser(admin);
    }

    @Test
    void aChangeOfRoleHoldsAtOnceAndDisablingEndsTheSession() {
        String user = signedIn("day-shift");
        assertThat(browser.who()).isEqualTo("day-shift operator");

        fleet.edit(user, "role", "'viewer'");
        assertThat(browser.who()).isEqualTo("day-shift viewer");

        fleet.edit(user, "disabled", "true");
        assertThat(browser.signIn("day-shift", PASSWORD)).isEqualTo("/login#disabled");
        assertThat(browser.signIn("day-shift", "a guess")).isEqualTo("/login#wrong");
        fleet.edit(user, "disabled", "false");
        assertThat(browser.who()).isEqualTo("nobody");

        browser.signIn("day-shift", PASSWORD);
        admin.delete(user);
        assertThat(browser.who()).isEqualTo("nobody");
    }

    @Test
    void aNewPasswordEndsTheOtherSessionsAndIsNowhereToBeRead() {
        String user = signedIn("late-shift");
        var phone = new Browser(admin);
        phone.signIn("late-shift", PASSWORD);
        String change = "{'current': '%s', 'password': 'another secret'}";

        expect(422, browser.send("PUT", "/api/v1/me/password", change.formatted("a guess")));
        expect(204, browser.send("PUT", "/api/v1/me/password", change.formatted(PASSWORD)));

        assertThat(browser.who()).isEqualTo("late-shift operator");
        assertThat(phone.who()).isEqualTo("nobody");
        assertThat(phone.signIn("late-shift", PASSWORD)).isEqualTo("/login#wrong");
        assertThat(phone.signIn("late-shift", "another secret")).isEqualTo("/");
        String hash = fleet.postgres().query("select password_hash from account where name = 'late-shift'");
        JsonNode log = admin.get("audit?kind=user&subjectId=" + admin.get(user).get("id"));
        assertThat(hash).startsWith("$2a$");
        assertThat(log.toString() + admin.get(user)).doesNotContain("$2a$", "another secret");
        assertThat(log.findValuesAsText("action"))
                .containsExactly("signed-in", "refused", "changed", "refused", "signed-in", "signed-in", "created");

        fleet.edit(user, "password", "'set by an administrator'");
        assertThat(List.of(browser.who(), phone.who())).containsOnly("nobody");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            users  | 'name': 'ADMIN', 'role': 'viewer', 'password': 'long enough'  | 409 | name: is taken
            users  | 'name': 'new', 'role': 'viewer', 'password': 'short'          | 422 | password: size must be between 10
            users  | 'name': 'new', 'role': 'viewer'                               | 422 | password: must not be null
            users  | 'name': 'new', 'role': 'values', 'password': 'long enough'    | 422 | role: is for tokens only
            tokens | 'name': 'new', 'role': 'administrator', 'groupIds': []        | 422 | groupIds: cannot limit
            tokens | 'name': 'new', 'role': 'viewer', 'groupIds': [987654]         | 422 | groupIds: there is no group
            tokens | 'name': 'new', 'role': 'viewer', 'expiresAt': '2020-01-01T00:00:00Z' | 422 | expiresAt: must be in
            tokens | 'name': 'new'                                                 | 422 | role: must not be null
            """)
    void aWrongOneIsRefusedByField(String path, String fields, int status, String detail) {
        assertThat(fleet.refusal(status, "POST", path, "{" + fields + "}")).startsWith(detail);
    }

    @Test
    void theLastAdministratorStaysAndSoDoesWhatASettingGives() {
        String first = "users/" + admin.get("users").at("/items/0/id");

        assertThat(fleet.refusal(409, "PUT", first, "{'name': 'admin', 'role': 'viewer'}"))
                .contains("last administrator");
        assertThat(fleet.refusal(409, "PUT", first, "{'name': 'admin', 'role': 'administrator', 'disabled': true}"))
                .contains("last administrator");
        assertThat(fleet.refusal(409, "DELETE", first, "")).contains("SIGNFLEET_ADMIN_PASSWORD");
        assertThat(fleet.refusal(422, "PUT", first, "{'name': 'other', 'role': 'administrator'}"))
                .startsWith("name:");
    }

    @Test
    void aTokenIsShownOnceStoredAsAHashAndUselessOnceExpiredOrRevoked() {
        JsonNode made =
                admin.create("tokens", "{'name': 'Counter', 'role': 'values', 'expiresAt': '2999-01-01T00:00:00Z'}");
        String secret = made.get("token").asText();
        String path = "tokens/" + made.get("id");
        var asking = admin.anonymous("/api/v1/me").header("Authorization", "Bearer " + secret);

        assertThat(admin.get(path).hasNonNull("usedAt")).isFalse();
        assertThat(expect(200, Client.send(asking)).get("role").asText()).isEqualTo("values");
        assertThat(admin.get(path).hasNonNull("usedAt")).isTrue();
        assertThat(admin.get("tokens") + " " + admin.get("audit?kind=token")
                        + fleet.postgres().query("select array_agg(t) from api_token t"))
                .doesNotContain(secret);

        fleet.postgres().query("update api_token set expires_at = now() where name = 'Counter'");
        expect(401, Client.send(asking));
        fleet.postgres().query("update api_token set expires_at = null where name = 'Counter'");
        expect(200, Client.send(asking));
        admin.delete(path);
        expect(401, Client.send(asking));
    }

    @Test
    void aTokenWithAUsersNameCannotChangeTheirPassword() {
        signedIn("namesake");
        String change = "{'current': '%s', 'password': 'another secret'}".formatted(PASSWORD);

        expect(409, admin.as("namesake", "viewer", null).send("PUT", "me/password", change));
    }

    /** Gives the new operator's path. */
    private String signedIn(String name) {
        JsonNode user =
                admin.create("users", "{'name': '%s', 'role': 'operator', 'password': '%s'}".formatted(name, PASSWORD));
        assertThat(browser.signIn(name, PASSWORD)).isEqualTo("/");
        return "users/" + user.get("id");
    }
}
