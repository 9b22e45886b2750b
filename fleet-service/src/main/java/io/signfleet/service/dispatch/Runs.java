package io.signfleet.service.dispatch;

import io.signfleet.service.task.TaskType;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.Cancellable;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The tasks that are running on one card: one that may touch its programs, files or power, and one for its brightness. */
final class Runs {
    /** Hears how a task ended, once it no longer counts as running. */
    interface Listener {
        void succeeded(Work.Claim task, Optional<Record> result);

        void failed(Work.Claim task, Throwable failure);

        void interrupted(Work.Claim task);
    }

    private enum Lane {
        MAIN,
        BRIGHTNESS;

        static Lane of(Work.Claim task) {
            return task.type() == TaskType.BRIGHTNESS ? BRIGHTNESS : MAIN;
        }
    }

    private static final class Run {
        final Work.Claim task;
        Cancellable subscription = () -> {};

        Run(Work.Claim task) {
            this.task = task;
        }
    }

    private final Listener listener;
    private final Map<Lane, Run> running = new EnumMap<>(Lane.class);
    private long started;

    Runs(Listener listener) {
        this.listener = listener;
    }

    /** Starts a task, in place of any that it supersedes. */
    void start(Work.Claim task, Supplier<Uni<? extends Optional<Record>>> work) {
        Lane lane = Lane.of(task);
        abort(lane);
        started++;
        var run = new Run(task);
        running.put(lane, run);
        run.subscription = Uni.createFrom()
                .deferred(work)
                .onItemOrFailure()
                .invoke(() -> running.remove(lane, run))
                .subscribe()
                .with(result -> listener.succeeded(task, result), failure -> listener.failed(task, failure));
    }

    void abortAll() {
        Stream.of(Lane.values()).forEach(this::abort);
    }

    Stream<Work.Claim> tasks() {
        return running.values().stream().map(run -> run.task);
    }

    boolean isMainLaneFree() {
        return !running.containsKey(Lane.MAIN);
    }

    /** Tells later whether no task has run between now and then, which would make a reading stale. */
    BooleanSupplier watchForQuiet() {
        long before = running.isEmpty() ? started : -1;
        return () -> started == before;
    }

    private void abort(Lane lane) {
        Run run = running.remove(lane);
        if (run != null) {
            run.subscription.cancel();
            listener.interrupted(run.task);
        }
    }
}
