package io.signfleet.service.settings;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/**
 * Alerts and logs.
 *
 * @param alertAfter how long a fault must have held before its alert opens
 * @param recoverAfter how long it must have been gone before that closes
 */
public record MonitoringSettings(
        Duration alertAfter, Duration recoverAfter, Optional<MailServer> mailServer, boolean jsonLogs) {
    private static final int DAY_SECONDS = 86_400;

    static MonitoringSettings from(Variables given) {
        int poll = given.number("poll-seconds", 30, 1, 3600);
        String logFormat = given.text("log-format").orElse("text").strip();
        if (!logFormat.matches("(?i)text|json")) {
            throw Variables.wrong("log-format", "must be text or json, not \"" + logFormat + "\"");
        }
        return new MonitoringSettings(
                Duration.ofSeconds(given.number("alert-seconds", 4 * poll, 1, DAY_SECONDS)),
                Duration.ofSeconds(given.number("recovery-seconds", 10 * poll, 1, DAY_SECONDS)),
                given.text("smtp-url")
                        .map(url ->
                                MailServer.parse(url, given.text("mail-from").orElse(""))),
                logFormat.equalsIgnoreCase("json"));
    }

    Map<String, String> quarkusProperties() {
        return jsonLogs
                ? Map.of(
                        "quarkus.log.console.json.enabled", "true",
                        "quarkus.log.console.json.exception-output-type", "formatted",
                        "quarkus.log.console.json.excluded-keys",
                                "sequence,loggerClassName,threadId,mdc,ndc,processName,processId")
                : Map.of();
    }
}
