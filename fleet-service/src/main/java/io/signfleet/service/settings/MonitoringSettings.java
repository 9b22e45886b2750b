package io.signfleet.service.settings;

import java.util.Map;

/** Alerts, metrics and logs. */
public record MonitoringSettings() {
    static MonitoringSettings from(Variables variables) {
        return new MonitoringSettings();
    }

    Map<String, String> quarkusProperties() {
        return Map.of();
    }
}
