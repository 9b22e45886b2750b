package io.signfleet.service.settings;

import io.smallrye.config.SmallRyeConfigBuilder;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;

/**
 * The settings. Each is an environment variable, such as {@code SIGNFLEET_DATA_DIR}, or a property, such as
 * {@code signfleet.data-dir}.
 */
public record Settings(
        Path dataDir,
        String httpHost,
        int httpPort,
        Optional<DatabaseUrl> database,
        Optional<String> adminPassword,
        Optional<String> adminToken,
        Duration pollPeriod,
        Duration replyTimeout,
        Optional<InetSocketAddress> dialIn,
        int flashWritesPerDay,
        Duration history,
        Optional<Broker> broker) {

    /** From system properties, the environment, {@code .env} and {@code config/application.properties}, in that order. */
    public static Settings load() {
        return from(new SmallRyeConfigBuilder().addDefaultSources().build());
    }

    static Settings from(Config config) {
        return new Settings(
                Path.of(text(config, "data-dir").orElse("data")).toAbsolutePath(),
                text(config, "http-host").orElse("127.0.0.1"),
                number(config, "http-port", 8080, 0, 65535),
                text(config, "db-url").map(DatabaseUrl::parse),
                text(config, "admin-password"),
                text(config, "admin-token"),
                Duration.ofSeconds(number(config, "poll-seconds", 30, 1, 3600)),
                Duration.ofMillis(number(config, "reply-timeout-millis", 2000, 50, 60_000)),
                text(config, "dial-in-port")
                        .map(given -> InetSocketAddress.createUnresolved(
                                text(config, "dial-in-host").orElse("0.0.0.0"),
                                number(config, "dial-in-port", 0, 0, 65535))),
                number(config, "flash-writes-per-day", 100, 1, 100_000),
                Duration.ofDays(number(config, "history-days", 400, 1, 36_500)),
                text(config, "mqtt-url")
                        .map(url -> Broker.parse(
                                url,
                                text(config, "mqtt-topics").orElse("signfleet/#"),
                                number(config, "mqtt-ttl-seconds", 300, 1, 31_622_400))));
    }

    public Settings withAdmin(String password, String token) {
        return new Settings(
                dataDir,
                httpHost,
                httpPort,
                database,
                Optional.of(password),
                Optional.of(token),
                pollPeriod,
                replyTimeout,
                dialIn,
                flashWritesPerDay,
                history,
                broker);
    }

    /** Leaves out the secrets. */
    @Override
    public String toString() {
        return "Settings[" + httpHost + ":" + httpPort + ", " + dataDir + "]";
    }

    private static Optional<String> text(Config config, String name) {
        return config.getOptionalValue("signfleet." + name, String.class);
    }

    private static int number(Config config, String name, int fallback, int min, int max) {
        String text = text(config, name).orElse(String.valueOf(fallback)).strip();
        if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) < min || Integer.parseInt(text) > max) {
            String variable = "SIGNFLEET_" + name.toUpperCase(Locale.ROOT).replace('-', '_');
            throw new StartupException(
                    variable + " must be a whole number from " + min + " to " + max + ", not \"" + text + "\".");
        }
        return Integer.parseInt(text);
    }
}
