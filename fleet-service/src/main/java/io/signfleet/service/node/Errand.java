package io.signfleet.service.node;

import io.smallrye.mutiny.Uni;

/**
 * Something that only one node can do, such as to talk on a link that it has. Each kind is a bean, and is asked for through
 * {@link Errands}. It is known between nodes by the simple name of its question's class.
 */
public interface Errand<Q extends Record, A> {
    Class<Q> question();

    Class<A> answer();

    /** Runs on the links' event loop, and is cancelled if the node loses its lease. A {@link ProblemException} reaches the asker. */
    Uni<A> run(Q question);
}
