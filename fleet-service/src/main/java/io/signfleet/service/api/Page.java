package io.signfleet.service.api;

import java.util.List;
import java.util.function.Function;

/** A part of a list, and the length of the whole list. */
public record Page<T>(List<T> items, long total) {
    public <U> Page<U> map(Function<T, U> mapper) {
        return new Page<>(items.stream().map(mapper).toList(), total);
    }
}
