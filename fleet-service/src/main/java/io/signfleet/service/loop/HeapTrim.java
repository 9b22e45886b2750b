package io.signfleet.service.loop;

import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;

/**
 * Gives back the memory of a large publish once the service is quiet. That stops it for a moment. A concurrent
 * collection would not, but it leaves the heap too scattered to shrink.
 */
@Singleton
class HeapTrim {
    private static final Duration PERIOD = Duration.ofSeconds(10);
    private static final Duration QUIET = PERIOD.dividedBy(3);

    private static final long WORTHWHILE = 48L * 1024 * 1024;

    private Duration used = Duration.ZERO;
    /** At first, about what a small fleet needs. */
    private volatile long trimmedTo = 128L * 1024 * 1024;

    void start(@Observes StartupEvent event, Vertx vertx) {
        vertx.setPeriodic(PERIOD.toMillis(), id -> {
            if (isDue()) {
                vertx.executeBlocking(() -> {
                    System.gc();
                    trimmedTo = Runtime.getRuntime().totalMemory();
                    return true;
                });
            }
        });
    }

    private boolean isDue() {
        Duration before = used;
        used = ProcessHandle.current().info().totalCpuDuration().orElse(before);
        return used.minus(before).compareTo(QUIET) < 0 && Runtime.getRuntime().totalMemory() > trimmedTo + WORTHWHILE;
    }
}
