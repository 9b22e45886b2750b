package io.signfleet.bench.fault;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** What can suddenly happen to a sign. */
enum Blow {
    POWER_CUT,
    WIPE,
    UNPLUG;

    /** Ends what it did after a while, and then completes. */
    CompletableFuture<Void> strike(Sign sign, Duration length) {
        return CompletableFuture.runAsync(() -> begin(sign))
                .thenRunAsync(
                        () -> end(sign), CompletableFuture.delayedExecutor(length.toMillis(), TimeUnit.MILLISECONDS));
    }

    private void begin(Sign sign) {
        switch (this) {
            case POWER_CUT -> sign.hardware.powerOff();
            case WIPE -> sign.hardware.card().wipePrograms();
            case UNPLUG -> sign.link.unplug();
        }
    }

    private void end(Sign sign) {
        switch (this) {
            case POWER_CUT -> sign.hardware.powerOn();
            case WIPE -> {}
            case UNPLUG -> sign.link.replug();
        }
    }
}
