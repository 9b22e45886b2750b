package io.signfleet.service.task;

/** Why a job exists. */
public enum Cause {
    /** Somebody asked for this very job. */
    OPERATOR,
    /** Somebody edited the campaign that is the job's subject. The next five are alike. */
    CAMPAIGN,
    PROGRAM,
    GROUP,
    CALENDAR,
    SCREEN,
    PLAN,
    /** Somebody started or cleared an emergency. */
    EMERGENCY,
    /** Somebody handed screens back to their plans. */
    RELEASE,
    /** Somebody asked for what had failed to be tried again. */
    RETRY,
    /** A rollout reached the screens of its next wave. */
    ROLLOUT,
    /** A window, a date, a step of a plan, a manual job or an emergency began or ended. */
    SCHEDULE,
    /** A card came back, or was found to have lost what it had confirmed. */
    RESTORE;

    /** Whether a person is likely to be watching. */
    public boolean isAttended() {
        return this != SCHEDULE && this != RESTORE;
    }
}
