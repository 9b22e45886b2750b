package io.signfleet.service.database;

/** What has changed. */
public enum Topic {
    SCREENS,
    GROUPS,
    PROGRAMS,
    CAMPAIGNS,
    JOBS,
    /** An edit, after which the dispatcher may have something to do. */
    WORK
}
