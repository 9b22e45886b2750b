package io.signfleet.drivers.support;

import io.signfleet.drivers.CardException;
import io.signfleet.transport.Exchange;
import io.signfleet.transport.Link;
import io.signfleet.transport.LinkException;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Sends a request for a driver, and sends it again while the card says that it is busy. */
public final class Asking {
    /** How often a card may be busy, or get a frame damaged, before we leave it for later. */
    public static final int PATIENCE = 8;

    private Asking() {}

    /**
     * The card's reply, or a {@link CardException}.
     *
     * @param passing tells a reply which says that the request was not carried out, and is worth sending again in a
     *     moment. It gives the failure for when that goes on. A poll is not sent again.
     */
    public static <F, R> Uni<R> ask(
            Link link, Exchange<F, R> exchange, Priority priority, Function<R, Optional<CardException>> passing) {
        return ask(link, exchange, priority, passing, 1);
    }

    /**
     * For the further questions of a probe. A card that has just answered is not dead, so they get their retries. With one
     * try each, a long probe would seldom get through a bad line.
     */
    public static Priority onceAnswered(Priority priority) {
        return priority == Priority.POLL ? Priority.SCHEDULE : priority;
    }

    public static boolean isSilence(Throwable failure) {
        return failure instanceof CardException e && e.kind() == CardException.Kind.SILENT;
    }

    /** Runs a step for each thing, one after another, and stops at the first failure. */
    public static <T> Uni<Void> inTurn(List<T> things, Function<T, Uni<?>> step) {
        return Multi.createFrom().iterable(things).call(step).onItem().ignoreAsUni();
    }

    private static <F, R> Uni<R> ask(
            Link link,
            Exchange<F, R> exchange,
            Priority priority,
            Function<R, Optional<CardException>> passing,
            int tryNumber) {
        return link.send(exchange, priority)
                .onFailure(LinkException.class)
                .transform(failure -> CardException.from(failure, link.address()))
                .chain(reply -> {
                    Optional<CardException> refusal = passing.apply(reply);
                    if (refusal.isEmpty()) {
                        return Uni.createFrom().item(reply);
                    }
                    if (tryNumber == PATIENCE || priority == Priority.POLL) {
                        throw refusal.get();
                    }
                    return link.backOff(tryNumber).chain(() -> ask(link, exchange, priority, passing, tryNumber + 1));
                });
    }
}
