package io.signfleet.service;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.signfleet.service.harness.Browser;
import io.signfleet.service.harness.Client;
import io.signfleet.service.harness.OpenIdProvider.Cheat;
import io.signfleet.service.harness.SharedFleet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Signing in through an OpenID provider. */
@ExtendWith(SharedFleet.Resolver.class)
class ProviderIT {
    private final SharedFleet fleet;
    private final Browser browser;

    ProviderIT(SharedFleet fleet) {
        this.fleet = fleet;
        browser = new Browser(fleet.api());
    }

    @Test
    void aNewPersonWaitsForAnAdministratorAndIsThenKnownByTheirSubject() {
        assertThat(browser.visit(wayBack("one", "installer", Cheat.NONE))).isEqualTo("/login#disabled");
        assertThat(browser.who()).isEqualTo("nobody");
        String user = userOf("one");

        fleet.api().put(user, "{'name': 'installer', 'role': 'operator'}");

        assertThat(browser.visit(wayBack("one", "renamed", Cheat.NONE))).isEqualTo("/");
        assertThat(browser.who()).isEqualTo("installer operator");
        assertThat(fleet.refusal(
                        422, "PUT", user, "{'name': 'installer', 'role': 'operator', 'password': 'long enough'}"))
                .contains("provider");
        assertThat(new Browser(fleet.api()).signIn("installer", "")).isEqualTo("/login#wrong");
    }

    @Test
    void somebodyWithAUsersNameDoesNotBecomeThatUser() {
        assertThat(browser.visit(wayBack("two", "Admin", Cheat.NONE))).isEqualTo("/login#disabled");

        JsonNode user = fleet.api().get(userOf("two"));
        assertThat(user.get("name").asText()).matches("Admin#[0-9a-f]{8}");
        assertThat(user.get("role").asText()).isEqualTo("viewer");
    }

    @ParameterizedTest
    @EnumSource(names = "NONE", mode = EnumSource.Mode.EXCLUDE)
    void aTokenThatIsNotRightMakesNoUser(Cheat cheat) {
        assertThat(browser.visit(wayBack("three", "cheat", cheat))).isEqualTo("/login#provider");

        assertThat(fleet.api().get("users").toString()).doesNotContain("cheat");
    }

    @Test
    void theWayBackIsForOneBrowserAndOneTime() {
        String back = wayBack("four", "once", Cheat.NONE);
        var copied = browser.request(back);
        var other = new Browser(fleet.api());

        assertThat(other.visit(back)).isEqualTo("/login#provider");
        other.visit("/login/oidc");
        assertThat(other.visit(back)).isEqualTo("/login#provider");
        assertThat(browser.visit(back.replaceFirst("code=[^&]+", "error=access_denied")))
                .isEqualTo("/login#provider");
        assertThat(browser.visit(back.replaceFirst("code=[^&]+&", ""))).isEqualTo("/login#provider");
        assertThat(browser.visit(back)).isEqualTo("/login#disabled");
        assertThat(Client.send(copied).headers().firstValue("Location")).hasValue("/login#provider");
        assertThat(fleet.service().output()).contains("access_denied", "invalid_grant");
    }

    private String wayBack(String subject, String name, Cheat cheat) {
        return fleet.provider().signIn(browser.visit("/login/oidc"), subject, name, cheat);
    }

    private String userOf(String subject) {
        return "users/" + fleet.postgres().query("select id from account where oidc_subject like '% " + subject + "'");
    }
}
