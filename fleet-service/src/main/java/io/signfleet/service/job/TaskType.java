package io.signfleet.service.job;

/** What a task changes on its screen. */
public enum TaskType {
    CONTENT,
    BRIGHTNESS,
    /** Happens once, in the order asked, and is no part of the desired state. */
    MAINTENANCE
}
