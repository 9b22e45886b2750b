package io.signfleet.service.loop;

import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;

/**
 * Gives back the memory of a large publish once the service is quiet. The JVM shrinks its heap only after marking it,
 * and its own periodic marking is put off by every small collection.
 */
@Singleton
class HeapTrim {
    private static final Duration PERIOD = Duration.ofSeconds(10);
    private static final Duration QUIET = PERIOD.dividedBy(3);

    private Duration used = Duration.ZERO;
    private long heapAtLastTrim;

    void start(@Observes StartupEvent event, Vertx vertx) {
        vertx.setPeriodic(PERIOD.toMillis(), id -> {
            if (isDue()) {
                vertx.executeBlocking(() -> {
                    System.gc();
                    return true;
                });
            }
        });
    }

    /** One trim may free more for the next, so it goes on until the heap keeps its size. */
    private boolean isDue() {
        Duration before = used;
        used = ProcessHandle.current().info().totalCpuDuration().orElse(before);
        long heap = Runtime.getRuntime().totalMemory();
        boolean due = used.minus(before).compareTo(QUIET) < 0 && heap != heapAtLastTrim;
        heapAtLastTrim = due ? heap : heapAtLastTrim;
        return due;
    }
}
