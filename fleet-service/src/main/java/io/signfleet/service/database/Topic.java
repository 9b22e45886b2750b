package io.signfleet.service.database;

/** What has changed. */
public enum Topic {
    SCREENS,
    GROUPS,
    PROGRAMS,
    CAMPAIGNS,
    CALENDARS,
    PLANS,
    EMERGENCIES,
    VALUES,
    JOBS,
    /** Searches, and the cards that wait to be adopted. */
    FOUND,
    /** Users, tokens and sessions. */
    ACCESS,
    ALERTS,
    NODES,
    /** An edit, after which the dispatcher may have something to do. */
    WORK
}
