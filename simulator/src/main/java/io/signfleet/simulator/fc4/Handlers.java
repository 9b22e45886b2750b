package io.signfleet.simulator.fc4;

import io.signfleet.protocol.fc4.CardError;
import io.signfleet.protocol.fc4.Reply;
import io.signfleet.protocol.fc4.Request;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** What a card does for each request. Each of its parts adds its own. */
final class Handlers {
    private final Map<Class<?>, Function<Request<?>, Reply>> byType = new HashMap<>();
    private int flashWrites;

    <R extends Reply, Q extends Request<R>> void answers(Class<Q> type, Function<Q, R> handler) {
        byType.put(type, request -> handler.apply(type.cast(request)));
    }

    <Q extends Request.Acknowledged> void does(Class<Q> type, Consumer<Q> handler) {
        byType.put(type, request -> {
            handler.accept(type.cast(request));
            return new Reply.Ack();
        });
    }

    /** As {@link #does}, for a request that always writes to flash. */
    <Q extends Request.Acknowledged> void stores(Class<Q> type, Consumer<Q> handler) {
        does(type, handler.andThen(request -> countWrite()));
    }

    Reply carryOut(Request<?> request) {
        try {
            return Refusal.ifAbsent(byType.get(request.getClass()), CardError.UNSUPPORTED)
                    .apply(request);
        } catch (Refusal refusal) {
            return new Reply.Nack(refusal.error());
        }
    }

    void countWrite() {
        flashWrites++;
    }

    int flashWrites() {
        return flashWrites;
    }

    Set<Class<?>> types() {
        return Set.copyOf(byType.keySet());
    }
}
