package io.signfleet.transport;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import java.time.Duration;

/** Opens a connection as a link would. */
final class Opening {
    private Opening() {}

    /** Why it did not open, or "opened". */
    static String failureOf(Context loop, Connection.Connector connector) {
        var line = new Line(loop.owner(), connector, Duration.ofSeconds(20), () -> true);
        return Uni.createFrom()
                .<Void>emitter(done -> loop.runOnContext(ignored -> line.reach(done)))
                .replaceWith("opened")
                .onFailure()
                .recoverWithItem(Throwable::getMessage)
                .await()
                .atMost(Duration.ofSeconds(20));
    }
}
