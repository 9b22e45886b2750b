package io.signfleet.service.task;

/**
 * Where a task stands.
 *
 * <pre>
 * HELD <-> WAITING <-> RUNNING -> DONE, FAILED     back to WAITING while the card is away or a fault may pass
 *   |        |  +---------|-----> TIMED_OUT        a rollout's deadline has passed
 *   +--------+------------+-----> CANCELLED        on request, superseded, or its screen is deleted
 * </pre>
 */
public enum TaskStatus {
    /** Its wave has not come, or its job is paused. */
    HELD,
    WAITING,
    RUNNING,
    DONE,
    FAILED,
    TIMED_OUT,
    CANCELLED
}
