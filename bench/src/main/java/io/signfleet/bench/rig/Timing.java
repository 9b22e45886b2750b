package io.signfleet.bench.rig;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Waiting, and making sense of what was timed. Times are seconds. */
public final class Timing {
    /** Bounds every wait, and so the whole benchmark. It outlasts the five minutes after which a card's RAM is filled again. */
    public static final Duration PATIENCE = Duration.ofSeconds(Integer.getInteger("patience", 330));

    private static final double BETWEEN_LOOKS = 0.05;
    private static final double NANOS = TimeUnit.SECONDS.toNanos(1);

    private Timing() {}

    /** On a clock that only tells differences. */
    public static double now() {
        return System.nanoTime() / NANOS;
    }

    public static void pauseUntil(double moment) {
        while (now() < moment) {
            LockSupport.parkNanos((long) ((moment - now()) * NANOS));
        }
    }

    public static void pause(double seconds) {
        pauseUntil(now() + seconds);
    }

    /** Waits until there is no complaint, and otherwise fails with the last. */
    public static void awaitNone(Supplier<Optional<String>> complaint) {
        double end = now() + PATIENCE.toSeconds();
        for (Optional<String> last = complaint.get(); last.isPresent(); last = complaint.get()) {
            if (now() > end) {
                throw new IllegalStateException("After " + PATIENCE.toSeconds() + " s, " + last.get());
            }
            pause(BETWEEN_LOOKS);
        }
    }

    public static void await(String what, BooleanSupplier done) {
        awaitNone(() -> done.getAsBoolean() ? Optional.empty() : Optional.of("it is still not so that " + what));
    }

    public static double median(Collection<Double> times) {
        return percentile(times, 50);
    }

    /** The least of them that this share does not exceed. */
    public static double percentile(Collection<Double> times, int percent) {
        List<Double> sorted = times.stream().sorted().toList();
        return sorted.get((int) Math.ceil(sorted.size() * percent / 100.0) - 1);
    }
}
