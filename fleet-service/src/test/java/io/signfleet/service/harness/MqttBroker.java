package io.signfleet.service.harness;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.handler.codec.mqtt.MqttQoS;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.mqtt.MqttEndpoint;
import io.vertx.mqtt.MqttServer;
import io.vertx.mqtt.MqttTopicSubscription;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A broker's end of MQTT, for one subscriber that logs in as sensor:secret. */
public final class MqttBroker implements AutoCloseable {
    private final Vertx vertx = Vertx.vertx();
    private final int port;
    private final List<MqttEndpoint> clients = new CopyOnWriteArrayList<>();
    private volatile MqttEndpoint subscriber;
    private volatile List<String> filters = List.of();

    public MqttBroker() {
        port = MqttServer.create(vertx)
                .endpointHandler(this::greet)
                .listen(0, "127.0.0.1")
                .toCompletionStage()
                .toCompletableFuture()
                .join()
                .actualPort();
    }

    public String url() {
        return "mqtt://sensor:secret@127.0.0.1:" + port;
    }

    public List<String> filters() {
        return filters;
    }

    public long connections() {
        return clients.stream().filter(MqttEndpoint::isConnected).count();
    }

    /** Waits for a subscriber first. */
    public void publish(String topic, String payload, boolean retained) {
        if (subscriber == null || !subscriber.isConnected()) {
            Fleet.eventually().until(() -> subscriber != null && subscriber.isConnected());
        }
        subscriber.publish(topic, Buffer.buffer(payload), MqttQoS.AT_LEAST_ONCE, false, retained);
    }

    public void hangUp() {
        MqttEndpoint old = subscriber;
        subscriber = null;
        old.close();
    }

    @Override
    public void close() {
        vertx.close();
    }

    private void greet(MqttEndpoint client) {
        assertThat(client.auth().getUsername() + ":" + client.auth().getPassword())
                .isEqualTo("sensor:secret");
        clients.add(client);
        client.subscribeHandler(request -> {
                    filters = request.topicSubscriptions().stream()
                            .map(MqttTopicSubscription::topicName)
                            .toList();
                    client.subscribeAcknowledge(
                            request.messageId(), Collections.nCopies(filters.size(), MqttQoS.AT_LEAST_ONCE));
                    subscriber = client;
                })
                .accept(false);
    }
}
