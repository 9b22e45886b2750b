package io.signfleet.service.settings;

import java.util.Map;

/** What sets this process apart from the other replicas. */
public record NodeSettings() {
    static NodeSettings from(Variables variables) {
        return new NodeSettings();
    }

    Map<String, String> quarkusProperties() {
        return Map.of();
    }
}
