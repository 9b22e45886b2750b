package io.signfleet.service.job;

/**
 * Where a task stands.
 *
 * <pre>
 * WAITING <-> RUNNING -> DONE, FAILED        back to WAITING while the card is away or a fault may pass
 *    +-----------+-----> CANCELLED           superseded, or its screen is deleted
 * </pre>
 */
public enum TaskStatus {
    WAITING,
    RUNNING,
    DONE,
    FAILED,
    CANCELLED
}
