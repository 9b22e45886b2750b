package io.signfleet.service.link;

import io.signfleet.service.loop.OwnLoop;
import io.signfleet.service.settings.Settings;
import io.signfleet.transport.LinkSettings;
import io.signfleet.transport.Links;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.MutinyHelper;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.util.function.Supplier;

/** One set of links for the whole service, so that a search on a bus takes its turn with the screens there. */
@Singleton
public class SharedLinks {
    private final Context loop;
    private final Links links;

    SharedLinks(Vertx vertx, Settings settings) {
        loop = OwnLoop.named("links", vertx);
        links = new Links(loop, LinkSettings.DEFAULT.withReplyTimeout(settings.replyTimeout()));
    }

    /** The event loop on which they run. */
    public Context loop() {
        return loop;
    }

    public Links links() {
        return links;
    }

    /** Runs work on that loop. */
    public <T> Uni<T> onLoop(Supplier<Uni<? extends T>> work) {
        return Uni.createFrom().<T>deferred(work).runSubscriptionOn(MutinyHelper.executor(loop));
    }
}
