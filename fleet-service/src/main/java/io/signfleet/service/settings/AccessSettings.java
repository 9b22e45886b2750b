package io.signfleet.service.settings;

import java.util.Map;

/** How people reach the service and sign in. */
public record AccessSettings() {
    static AccessSettings from(Variables variables) {
        return new AccessSettings();
    }

    Map<String, String> quarkusProperties() {
        return Map.of();
    }
}
