package io.signfleet.drivers.bxk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A set of seconds, as stretches in order that neither touch nor overlap. */
record Spans(List<Span> all) {
    static final Spans NONE = new Spans(List.of());

    /** Up to, and not including, {@code to}. */
    record Span(long from, long to) {}

    static Spans of(long from, long to) {
        return of(Stream.of(new Span(from, to)));
    }

    static Spans of(Stream<Span> spans) {
        List<Span> merged = new ArrayList<>();
        spans.filter(span -> span.from < span.to)
                .sorted(Comparator.comparingLong(Span::from))
                .forEachOrdered(span -> {
                    int last = merged.size() - 1;
                    if (last >= 0 && span.from <= merged.get(last).to) {
                        merged.set(last, new Span(merged.get(last).from, Math.max(span.to, merged.get(last).to)));
                    } else {
                        merged.add(span);
                    }
                });
        return new Spans(merged);
    }

    static Spans union(Stream<Spans> sets) {
        return of(sets.flatMap(set -> set.all.stream()));
    }

    boolean isEmpty() {
        return all.isEmpty();
    }

    boolean includes(long second) {
        return nextFrom(second) == second;
    }

    /** The first of its seconds from this one on, or {@link Long#MAX_VALUE}. */
    long nextFrom(long second) {
        return all.stream()
                .filter(span -> span.to > second)
                .mapToLong(span -> Math.max(span.from, second))
                .findFirst()
                .orElse(Long.MAX_VALUE);
    }

    /** The first start or end after this second, or {@link Long#MAX_VALUE}. */
    long edgeAfter(long second) {
        return all.stream()
                .filter(span -> span.to > second)
                .mapToLong(span -> span.from > second ? span.from : span.to)
                .findFirst()
                .orElse(Long.MAX_VALUE);
    }

    Spans within(long from, long to) {
        return of(all.stream().map(span -> new Span(Math.max(from, span.from), Math.min(to, span.to))));
    }

    Spans shifted(long seconds) {
        return of(all.stream().map(span -> new Span(span.from + seconds, span.to + seconds)));
    }

    Spans plus(Spans others) {
        return union(Stream.of(this, others));
    }

    Spans minus(Spans others) {
        List<Span> left = new ArrayList<>();
        int next = 0;
        for (Span span : all) {
            long from = span.from;
            while (next < others.all.size() && others.all.get(next).to <= span.to) {
                Span cut = others.all.get(next++);
                left.add(new Span(from, cut.from));
                from = Math.max(from, cut.to);
            }
            left.add(new Span(from, next < others.all.size() ? Math.min(span.to, others.all.get(next).from) : span.to));
        }
        return of(left.stream());
    }
}
