package io.signfleet.service.value;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.signfleet.content.ContentException;
import io.signfleet.service.database.Database;
import io.signfleet.service.json.Json;
import io.signfleet.service.link.SharedLinks;
import io.signfleet.service.loop.Alarm;
import io.signfleet.service.node.Lease;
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
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/**
 * Takes values from a broker, and stores them in batches. Of those that wait for a batch, the newest wins. A feed lasts for as
 * long as its node leads, so the fleet has one subscriber.
 */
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
    private final Lease lease;
    private final Alarm writer;
    private Map<Update.Key, Update> pending = new HashMap<>();
    private Instant nextWarning = Instant.MIN;
    private int failures;
    private volatile boolean stopped;
    private volatile Optional<MqttClient> connection = Optional.empty();

    private MqttFeed(Vertx vertx, Database database, Clock clock, Broker broker, Lease lease) {
        this.lease = lease;
        this.vertx = vertx;
        this.database = database;
        this.clock = clock;
        this.broker = broker;
        writer = new Alarm(vertx, this::write);
    }

    @Singleton
    static class Starter {
        private Optional<MqttFeed> feed = Optional.empty();
        private CompletableFuture<Void> hungUp = CompletableFuture.completedFuture(null);
        private boolean stopping;

        void start(
                @Observes StartupEvent event,
                SharedLinks shared,
                Database database,
                Clock clock,
                Settings settings,
                Lease lease) {
            settings.broker().ifPresent(broker -> {
                Runnable follow =
                        () -> follow(lease, () -> new MqttFeed(shared.loop().owner(), database, clock, broker, lease));
                lease.onChange(follow);
                shared.loop().runOnContext(ignored -> follow.run());
            });
        }

        /** Hangs up while the event loops still run. */
        void stop(@Observes ShutdownEvent event) {
            endForGood().completeOnTimeout(null, 2, TimeUnit.SECONDS).join();
        }

        private synchronized void follow(Lease lease, Supplier<MqttFeed> fresh) {
            if (!lease.leads()) {
                end();
            } else if (feed.isEmpty() && !stopping) {
                feed = Optional.of(fresh.get());
                feed.get().connect();
            }
        }

        private synchronized CompletableFuture<Void> endForGood() {
            stopping = true;
            end();
            return hungUp;
        }

        private void end() {
            feed.ifPresent(running -> hungUp = running.stop());
            feed = Optional.empty();
        }
    }

    private void connect() {
        if (stopped) {
            return;
        }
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
                .onSuccess(accepted -> subscribe(client));
    }

    private void subscribe(MqttClient client) {
        if (stopped) {
            client.disconnect();
        } else {
            client.closeHandler(closed -> reconnect("the connection was closed"))
                    .subscribe(
                            broker.topics().stream().collect(Collectors.toMap(topic -> topic, topic -> AT_LEAST_ONCE)));
        }
    }

    /** Completes once it has hung up. */
    private CompletableFuture<Void> stop() {
        stopped = true;
        var closed = new CompletableFuture<Void>();
        connection
                .filter(MqttClient::isConnected)
                .ifPresentOrElse(
                        client -> client.closeHandler(closed::complete).disconnect(), () -> closed.complete(null));
        return closed;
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
        if (stopped) {
            writer.stop();
            return Uni.createFrom().item(IDLE);
        }
        Map<Update.Key, Update> batch = pending;
        if (batch.isEmpty()) {
            return Uni.createFrom().item(IDLE);
        }
        pending = new HashMap<>();
        // After a pause these may be older than what the next leader has stored.
        return database.editValues(tx -> lease.leads() && !stopped
                        ? Update.store(tx, batch.values())
                        : Uni.createFrom().item(batch.size()))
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
