package io.signfleet.service.settings;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The MQTT broker from which values come.
 *
 * @param ttlSeconds how long a value lasts whose message does not say
 */
public record Broker(
        String host,
        int port,
        boolean tls,
        Optional<String> user,
        Optional<String> password,
        List<String> topics,
        int ttlSeconds) {
    private static final Pattern FORM = Pattern.compile(
            "mqtt(?<tls>s)?://(?:(?<user>[^:@/]+)(?::(?<password>.*))?@)?(?<host>[^@/:\\[]+|\\[[0-9a-fA-F:]+])(?::(?<port>[0-9]{1,5}))?/?");

    /** Levels of plain text or a plus, of which the last may be a hash. */
    private static final Pattern FILTER = Pattern.compile("(?:(?:[^+#/]*|\\+)/)*(?:[^+#/]*|\\+|#)");

    /** @param topics filters, with commas between them */
    static Broker parse(String url, String topics, int ttlSeconds) {
        Matcher parts = FORM.matcher(url.strip());
        if (!parts.matches() || Integer.parseInt(requireNonNullElse(parts.group("port"), "0")) > 65_535) {
            throw new StartupException(
                    "SIGNFLEET_MQTT_URL must look like mqtt://user:password@host:port, or mqtts://host.");
        }
        List<String> filters =
                Stream.of(topics.split(",", -1)).map(String::strip).distinct().toList();
        for (String filter : filters) {
            if (filter.isEmpty() || !FILTER.matcher(filter).matches()) {
                throw new StartupException(
                        "SIGNFLEET_MQTT_TOPICS must be filters such as parking/+/free with commas between them, not \""
                                + filter + "\".");
            }
        }
        boolean tls = parts.group("tls") != null;
        return new Broker(
                parts.group("host").replaceAll("[\\[\\]]", ""),
                Integer.parseInt(requireNonNullElse(parts.group("port"), tls ? "8883" : "1883")),
                tls,
                Optional.ofNullable(parts.group("user")).map(part -> Secrets.decodeLogin("SIGNFLEET_MQTT_URL", part)),
                Optional.ofNullable(parts.group("password"))
                        .map(part -> Secrets.decodeLogin("SIGNFLEET_MQTT_URL", part)),
                filters,
                ttlSeconds);
    }

    /** Leaves out the login. */
    @Override
    public String toString() {
        return (tls ? "mqtts://" : "mqtt://") + host + ":" + port;
    }
}
