package io.signfleet.service.api;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.util.function.Supplier;

/** For work that is too slow for an event loop, such as decoding a photograph. */
public final class Blocking {
    private Blocking() {}

    /** Runs it on a worker, and comes back on the caller's own context, so it may be a step of a transaction. */
    public static <T> Uni<T> call(Supplier<T> work) {
        return Uni.createFrom()
                .emitter(result -> Vertx.currentContext()
                        .executeBlocking(work::get, false)
                        .onSuccess(result::complete)
                        .onFailure(result::fail));
    }
}
