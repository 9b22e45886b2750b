package io.signfleet.service.job;

/** Why a job exists. */
public enum Cause {
    /** Somebody asked for this very job. */
    OPERATOR,
    /** Somebody edited the campaign that is the job's subject. The next four are alike. */
    CAMPAIGN,
    PROGRAM,
    GROUP,
    CALENDAR,
    SCREEN,
    /** Somebody asked for what had failed to be tried again. */
    RETRY,
    /** A window or a date began or ended. */
    SCHEDULE,
    /** A card came back, or was found to have lost what it had confirmed. */
    RESTORE;

    /** Whether a person is likely to be watching. */
    public boolean isAttended() {
        return this != SCHEDULE && this != RESTORE;
    }
}
