package io.signfleet.service.loop;

import io.netty.channel.nio.NioEventLoopGroup;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.impl.VertxInternal;
import io.vertx.core.impl.VertxThread;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;

/** Event loops for heavy work. On one of Quarkus's, a request would wait behind a large publish. */
public final class OwnLoop {
    private OwnLoop() {}

    /** Vert.x has no public way to add a loop. */
    public static Context named(String name, Vertx vertx) {
        var internal = (VertxInternal) vertx;
        var thread = new NioEventLoopGroup(
                1, (ThreadFactory) work -> new VertxThread(work, name, false, 2, TimeUnit.SECONDS));
        return internal.createEventLoopContext(
                thread.next(), internal.getWorkerPool(), Thread.currentThread().getContextClassLoader());
    }
}
