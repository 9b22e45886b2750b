package io.signfleet.service.value;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.signfleet.content.ContentException;
import io.signfleet.service.database.Database;
import io.signfleet.service.json.Json;
import io.signfleet.service.loop.Alarm;
import io.signfleet.service.settings.Broker;
import io.signfleet.service.settings.Secrets;
import io.signfleet.service.settings.Settings;
import io.signfleet.transport.Backoff;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.mqtt.MqttClient;
import io.vertx.mqtt.MqttClientOptions;
import io.vertx.mqtt.messages.MqttPublishMessage;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/** Takes values from a broker, and stores them in batches. Of those that wait for a batch, the newest wins. */
final class MqttFeed {
    private static final Logger LOG = Logger.getLogger(MqttFeed.class);
    private static final Backoff RECONNECT = new Backoff(Duration.ofSeconds(1), Duration.ofSeconds(30));
    private static final Duration AFTER_FAILURE = Duration.ofSeconds(1);
    private static final Duration IDLE = Duration.ofHours(1);
    private static final Duration BETWEEN_WARNINGS = Duration.ofSeconds(10);
    private static final int MAX_MESSAGE_BYTES = 1 << 20;
    private static final int PATIENCE_SECONDS = 10;
    private static final int AT_LEAST_ONCE = 1;

    private final Vertx vertx;
    private final Database database;
    private final Clock clock;
    private final Broker broker;
    private final Alarm writer;
    private Map<Update.Key, Update> pending = new HashMap<>();
    private Instant nextWarning = Instant.MIN;
    private int failures;
    private volatile boolean stopped;
    private volatile Optional<MqttClient> connection = Optional.empty();

    private MqttFeed(Vertx vertx, Database database, Clock clock, Broker broker) {
        this.vertx = vertx;
        this.database = database;
        this.clock = clock;
        this.broker = broker;
        writer = new Alarm(vertx, this::write);
    }

    @Singleton
    static class Starter {
        private Optional<MqttFeed> feed = Optional.empty();

        void start(@Observes StartupEvent event, Vertx vertx, Database database, Clock clock, Settings settings) {
            feed = settings.broker().map(broker -> new MqttFeed(vertx, database, clock, broker));
            feed.ifPresent(started -> vertx.getOrCreateContext().runOnContext(ignored -> started.connect()));
        }

        void stop(@Observes ShutdownEvent event) {
            feed.ifPresent(MqttFeed::stop);
        }
    }

    private void connect() {
        var options = new MqttClientOptions()
                .setClientId("signfleet-" + Secrets.generate().substring(0, 12));
        options.setMaxMessageSize(MAX_MESSAGE_BYTES).setAckTimeout(PATIENCE_SECONDS);

        options.setSsl(broker.tls()).setHostnameVerificationAlgorithm("HTTPS");
        broker.user().ifPresent(options::setUsername);
        broker.password().ifPresent(options::setPassword);
        MqttClient client = MqttClient.create(vertx, options);
        connection = Optional.of(client);
        client.publishHandler(this::receive)
                .subscribeCompletionHandler(granted -> subscribed(granted.grantedQoSLevels()))
                .exceptionHandler(failure -> warn("MQTT: " + failure))
                .connect(broker.port(), broker.host())
                .timeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                .onFailure(failure -> {
                    client.disconnect();
                    reconnect(String.valueOf(failure.getMessage()));
                })
                .onSuccess(accepted -> client.closeHandler(closed -> reconnect("the connection was closed"))
                        .subscribe(broker.topics().stream()
                                .collect(Collectors.toMap(topic -> topic, topic -> AT_LEAST_ONCE))));
    }

    /** Hangs up while the event loops still run. */
    private void stop() {
        stopped = true;
        connection.filter(MqttClient::isConnected).ifPresent(client -> {
            var closed = new CompletableFuture<Void>();
            client.closeHandler(closed::complete).disconnect();
            closed.completeOnTimeout(null, 2, TimeUnit.SECONDS).join();
        });
    }

    private void subscribed(List<Integer> granted) {
        failures = 0;
        if (granted.stream().anyMatch(quality -> quality > AT_LEAST_ONCE)) {
            LOG.warnf("%s refused some of the topics %s. Check its access rules.", broker, broker.topics());
        }
        LOG.infof("Taking values from %s", broker);
    }

    private void reconnect(String reason) {
        if (stopped) {
            return;
        }
        if (failures++ == 0) {
            LOG.warnf("No values come from %s (%s). Trying again.", broker, reason);
        }
        vertx.setTimer(Math.max(1, RECONNECT.after(failures).toMillis()), id -> connect());
    }

    /** A retained message may be of any age, and so is no value. */
    private void receive(MqttPublishMessage message) {
        if (message.isRetain()) {
            return;
        }
        String topic = message.topicName();
        try {
            try {
                add(MqttMessage.read(topic, message.payload().getBytes(), broker.ttlSeconds(), clock.instant()));
            } catch (ContentException unreadable) {
                warn("A message on the MQTT topic " + Json.write(topic) + " is no value: " + unreadable.getMessage());
                add(MqttMessage.stale(topic, clock.instant()));
            }
        } catch (ContentException nameless) {
            LOG.debug("The topic names no value that could go stale", nameless);
        }
    }

    private void add(Update update) {
        if (pending.size() < Update.MAX_VALUES || pending.containsKey(update.key())) {
            pending.put(update.key(), update);
        }
        writer.ringWithin(Duration.ZERO);
    }

    private Uni<Duration> write() {
        Map<Update.Key, Update> batch = pending;
        if (batch.isEmpty()) {
            return Uni.createFrom().item(IDLE);
        }
        pending = new HashMap<>();
        return database.editValues(tx -> Update.store(tx, batch.values()))
                .map(stored -> {
                    if (stored < batch.size()) {
                        warn(
                                "%d values from MQTT were dropped: their screens do not exist, or there would be more than %d values."
                                        .formatted(batch.size() - stored, Update.MAX_VALUES));
                    }
                    return IDLE;
                })
                .onFailure()
                .recoverWithItem(failure -> {
                    warn("Values from MQTT wait to be stored: " + failure.getMessage());
                    batch.forEach(pending::putIfAbsent);
                    return AFTER_FAILURE;
                });
    }

    /** A broken sensor must not flood the log. */
    private void warn(String message) {
        if (!clock.instant().isBefore(nextWarning)) {
            nextWarning = clock.instant().plus(BETWEEN_WARNINGS);
            LOG.warn(message);
        }
    }
}
