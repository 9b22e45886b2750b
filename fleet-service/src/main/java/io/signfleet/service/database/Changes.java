package io.signfleet.service.database;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.signfleet.service.settings.DatabaseUrl;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.operators.multi.processors.BroadcastProcessor;
import io.vertx.core.Vertx;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.pubsub.PgSubscriber;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.stream.Stream;

/** What any transaction has {@linkplain Transaction#announce announced}, heard through LISTEN. */
@ApplicationScoped
public class Changes {
    private static final long RECONNECT_MILLIS = 1000;

    private final BroadcastProcessor<Topic> topics = BroadcastProcessor.create();
    private final PgSubscriber subscriber;

    Changes(Vertx vertx, DatabaseUrl url) {
        var options =
                PgConnectOptions.fromUri(url.location()).setUser(url.user()).setPassword(url.password());
        subscriber = PgSubscriber.subscriber(vertx, options).reconnectPolicy(tries -> RECONNECT_MILLIS);
    }

    public Multi<Topic> topics() {
        return topics;
    }

    void listen(@Observes StartupEvent event) {
        subscriber
                .channel(Transaction.CHANNEL)
                .handler(name -> Stream.of(Topic.values())
                        .filter(topic -> topic.name().equals(name))
                        .forEach(topics::onNext))
                // Anything may have changed while we were not listening.
                .subscribeHandler(ignored -> Stream.of(Topic.values()).forEach(topics::onNext));
        subscriber.connect().toCompletionStage().toCompletableFuture().join();
    }

    void stop(@Observes ShutdownEvent event) {
        subscriber.close();
        topics.onComplete();
    }
}
