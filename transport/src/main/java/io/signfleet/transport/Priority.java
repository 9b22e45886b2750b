package io.signfleet.transport;

/** Who goes first on a link, most urgent first. Equals go in the order they came. */
public enum Priority {
    EMERGENCY,
    OPERATOR,
    SCHEDULE,
    /** A poll gets one try: the next poll is its retry, and a dead card costs its neighbours one timeout. */
    POLL
}
