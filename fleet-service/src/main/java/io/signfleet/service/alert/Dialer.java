package io.signfleet.service.alert;

import io.signfleet.transport.Destinations;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.MutinyHelper;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.net.InetAddress;
import java.time.Duration;
import java.util.function.Function;

/** What a try at sending has in common for all channels: an address that is allowed, and an end in time. */
final class Dialer {
    /** How long a try may take, from the lookup of the name to the answer. */
    static final Duration PATIENCE = Duration.ofSeconds(15);

    private final Vertx vertx;
    private final Destinations destinations;

    Dialer(Vertx vertx, Destinations destinations) {
        this.vertx = vertx;
        this.destinations = destinations;
    }

    /**
     * Never fails.
     *
     * @param send is given the host's address, and is cancelled if it takes too long
     */
    Uni<Receipt> tryAt(String host, Function<String, Uni<Receipt>> send) {
        Uni<Receipt> attempt = Uni.createFrom()
                .completionStage(() -> destinations.resolve(host).toCompletionStage())
                .map(InetAddress::getHostAddress)
                .chain(send::apply)
                .onFailure()
                .recoverWithItem(Receipt::failed);
        Context context = vertx.getOrCreateContext();
        return Uni.combine().any().of(attempt, endOfPatience()).runSubscriptionOn(MutinyHelper.executor(context));
    }

    private Uni<Receipt> endOfPatience() {
        Receipt late = Receipt.failed("There was no answer within " + PATIENCE.toSeconds() + " seconds.");
        return Uni.createFrom().emitter(end -> {
            long timer = vertx.setTimer(PATIENCE.toMillis(), ignored -> end.complete(late));
            end.onTermination(() -> vertx.cancelTimer(timer));
        });
    }
}
