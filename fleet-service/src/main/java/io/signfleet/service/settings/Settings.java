package io.signfleet.service.settings;

import io.smallrye.config.SmallRyeConfigBuilder;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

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
        Optional<Broker> broker,
        AccessSettings access,
        MonitoringSettings monitoring,
        NodeSettings node) {

    /** From system properties, the environment, {@code .env} and {@code config/application.properties}, in that order. */
    public static Settings load() {
        return from(
                new Variables(new SmallRyeConfigBuilder().addDefaultSources().build()));
    }

    static Settings from(Variables given) {
        return new Settings(
                Path.of(given.text("data-dir").orElse("data")).toAbsolutePath(),
                given.text("http-host").orElse("127.0.0.1"),
                given.number("http-port", 8080, 0, 65535),
                given.text("db-url").map(DatabaseUrl::parse),
                given.text("admin-password"),
                given.text("admin-token"),
                Duration.ofSeconds(given.number("poll-seconds", 30, 1, 3600)),
                Duration.ofMillis(given.number("reply-timeout-millis", 2000, 50, 60_000)),
                given.text("dial-in-port")
                        .map(port -> InetSocketAddress.createUnresolved(
                                given.text("dial-in-host").orElse("0.0.0.0"),
                                given.number("dial-in-port", 0, 0, 65535))),
                given.number("flash-writes-per-day", 100, 1, 100_000),
                Duration.ofDays(given.number("history-days", 400, 1, 36_500)),
                given.text("mqtt-url")
                        .map(url -> Broker.parse(
                                url,
                                given.text("mqtt-topics").orElse("signfleet/#"),
                                given.number("mqtt-ttl-seconds", 300, 1, 31_622_400))),
                AccessSettings.from(given),
                MonitoringSettings.from(given),
                NodeSettings.from(given));
    }

    /** What Quarkus has to be told of them, apart from the database. */
    public Map<String, String> quarkusProperties() {
        var all = new HashMap<>(Map.of("quarkus.http.host", httpHost, "quarkus.http.port", String.valueOf(httpPort)));
        Stream.of(access.quarkusProperties(httpPort), monitoring.quarkusProperties(), node.quarkusProperties())
                .forEach(all::putAll);
        return all;
    }

    /** For the demo, which calls its own API: this login, over plain HTTP. */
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
                broker,
                AccessSettings.PLAIN,
                monitoring,
                node);
    }

    /** Leaves out the secrets. */
    @Override
    public String toString() {
        return "Settings[" + httpHost + ":" + httpPort + ", " + dataDir + "]";
    }
}
