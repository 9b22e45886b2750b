package io.signfleet.drivers.fc4;

import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Keeps a card's other requests from coming between the packets of a file. Work passes in the order it came. */
final class Gate {
    private final List<Ticket> tickets = new ArrayList<>();

    /** Runs beside other shared work. */
    <T> Uni<T> shared(Supplier<Uni<T>> work) {
        return pass(false, work);
    }

    /** Runs once all earlier work has ended, and holds back all later work. */
    <T> Uni<T> alone(Supplier<Uni<T>> work) {
        return pass(true, work);
    }

    private <T> Uni<T> pass(boolean alone, Supplier<Uni<T>> work) {
        return Uni.createFrom().deferred(() -> {
            var ticket = new Ticket(alone);
            admitAfter(() -> tickets.add(ticket));
            return Uni.createFrom()
                    .completionStage(ticket.admitted)
                    .chain(work::get)
                    .onTermination()
                    .invoke(() -> admitAfter(() -> tickets.remove(ticket)));
        });
    }

    private void admitAfter(Runnable change) {
        List<Ticket> admitted;
        synchronized (tickets) {
            change.run();
            admitted = !tickets.isEmpty() && tickets.get(0).alone
                    ? List.of(tickets.get(0))
                    : tickets.stream().takeWhile(ticket -> !ticket.alone).toList();
        }
        admitted.forEach(ticket -> ticket.admitted.complete(true));
    }

    private static final class Ticket {
        private final boolean alone;
        private final CompletableFuture<Boolean> admitted = new CompletableFuture<>();

        Ticket(boolean alone) {
            this.alone = alone;
        }
    }
}
