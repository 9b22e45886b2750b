package io.signfleet.content;

import java.util.Optional;

/** The live values of one screen. It is asked whenever a {@link LiveZone} is filled in, so its answers may change. */
@FunctionalInterface
public interface Values {
    Values NONE = name -> Optional.empty();

    Optional<Value> named(String name);
}
