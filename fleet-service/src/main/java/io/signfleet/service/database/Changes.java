package io.signfleet.service.database;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.signfleet.service.settings.DatabaseUrl;
import io.signfleet.service.settings.Settings;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.operators.multi.processors.BroadcastProcessor;
import io.vertx.core.Vertx;
import io.vertx.pgclient.pubsub.PgSubscriber;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.stream.Stream;

/** What any transaction has {@linkplain Transaction#announce announced}, heard through LISTEN. */
@ApplicationScoped
public class Changes {
    private static final long RECONNECT_MILLIS = 1000;

    private final BroadcastProcessor<Topic> topics = BroadcastProcessor.create();
    private final BroadcastProcessor<String> errands = BroadcastProcessor.create();
    private final PgSubscriber subscriber;

    Changes(Vertx vertx, DatabaseUrl url, Settings settings) {
        subscriber = PgSubscriber.subscriber(vertx, Database.optionsFor(url, settings.node()))
                .reconnectPolicy(tries -> RECONNECT_MILLIS);
    }

    public Multi<Topic> topics() {
        return topics;
    }

    /** Ticks when a node is given an errand, or has answered one. */
    public Multi<String> errands() {
        return errands;
    }

    void listen(@Observes StartupEvent event) {
        subscriber
                .channel(Transaction.CHANNEL)
                .handler(name -> Stream.of(Topic.values())
                        .filter(topic -> topic.name().equals(name))
                        .forEach(topics::onNext))
                // Anything may have changed while we were not listening.
                .subscribeHandler(ignored -> Stream.of(Topic.values()).forEach(topics::onNext));
        subscriber
                .channel("signfleet_errands")
                .handler(errands::onNext)
                .subscribeHandler(ignored -> errands.onNext(""));
        subscriber.connect().toCompletionStage().toCompletableFuture().join();
    }

    void stop(@Observes ShutdownEvent event) {
        subscriber.close();
        topics.onComplete();
        errands.onComplete();
    }
}
