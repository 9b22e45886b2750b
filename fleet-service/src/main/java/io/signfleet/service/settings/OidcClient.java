package io.signfleet.service.settings;

import io.signfleet.service.caller.Role;
import io.signfleet.service.json.Names;
import java.util.Optional;

/**
 * How Signfleet is registered with an OpenID provider.
 *
 * @param firstRole of somebody who signs in for the first time; with none, they wait for an administrator
 */
public record OidcClient(String issuer, String id, String secret, Optional<Role> firstRole) {
    static OidcClient from(Variables given, String issuer) {
        if (!issuer.matches("(https://[^/?#\\s]+|http://(localhost|127(\\.[0-9]+){3})(:[0-9]+)?)(/[^?#\\s]*)?")) {
            throw Variables.wrong("oidc-issuer", "must be an https:// address, not \"" + issuer + "\"");
        }
        Optional<Role> role = given.text("oidc-first-role")
                .map(name -> Names.parse(Role.class, name.strip())
                        .filter(known -> known != Role.VALUES)
                        .orElseThrow(() -> Variables.wrong(
                                "oidc-first-role", "must be viewer, operator or administrator, not \"" + name + "\"")));
        return new OidcClient(
                issuer,
                given.needed("oidc-client-id", "oidc-issuer"),
                given.needed("oidc-client-secret", "oidc-issuer"),
                role);
    }

    /** Leaves out the secret. */
    @Override
    public String toString() {
        return id + " at " + issuer;
    }
}
