package io.signfleet.simulator.fc4;

import io.signfleet.protocol.fc4.CardError;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Ends a request with an error for the host. */
final class Refusal extends RuntimeException {
    private final CardError error;

    Refusal(CardError error) {
        super(error.name(), null, false, false);
        this.error = error;
    }

    CardError error() {
        return error;
    }

    static void unless(boolean holds, CardError error) {
        if (!holds) {
            throw new Refusal(error);
        }
    }

    static <T> T ifAbsent(@Nullable T value, CardError error) {
        if (value == null) {
            throw new Refusal(error);
        }
        return value;
    }

    /** The thing at an index that the host has named. */
    static <T> T at(int index, Collection<T> things) {
        return things.stream().skip(index).findFirst().orElseThrow(() -> new Refusal(CardError.OUT_OF_RANGE));
    }
}
