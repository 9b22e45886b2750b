package io.signfleet.service.database;

import io.signfleet.service.api.Problem;
import io.signfleet.service.api.ProblemException;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Ends the wait for a database that hangs with its connections open. A time limit on each transaction could not tell that
 * from a long edit, so it goes by the node's heartbeat.
 */
@Singleton
public class Silence {
    private static final Duration TOLERATED = Duration.ofSeconds(10);

    private final Set<CompletableFuture<?>> waiting = ConcurrentHashMap.newKeySet();

    /** When the first of the unanswered beats was sent, by {@link System#nanoTime}. */
    private @Nullable Long since;

    private volatile boolean silent;

    /** The heartbeat got an answer, or a refusal. */
    public void broken() {
        since = null;
        silent = false;
    }

    /** One beat alone proves nothing, as it may be this process that was paused. */
    public void unanswered(long sentAt) {
        if (since == null) {
            since = sentAt;
        } else if (System.nanoTime() - since >= TOLERATED.toNanos()) {
            silent = true;
            waiting.forEach(caller -> caller.completeExceptionally(unavailable()));
        }
    }

    /**
     * Starts a transaction, which goes on if its caller hangs up.
     *
     * @param transaction must run what it is given before it commits, so that what was refused is not stored after all
     */
    @SuppressWarnings("CollectionUndefinedEquality") // Identity is what is meant.
    <T> Uni<T> await(Function<Runnable, Uni<T>> transaction) {
        var answer = new CompletableFuture<T>();
        waiting.add(answer);
        Runnable stillWanted = () -> {
            if (silent || answer.isDone()) {
                throw unavailable();
            }
        };
        Uni.createFrom()
                .voidItem()
                .invoke(stillWanted)
                .chain(() -> transaction.apply(stillWanted))
                .eventually(() -> waiting.remove(answer))
                .subscribe()
                .with(answer::complete, answer::completeExceptionally);
        return Uni.createFrom().completionStage(answer.copy());
    }

    static ProblemException unavailable() {
        return new ProblemException(Problem.of(503, "The database does not answer."));
    }
}
