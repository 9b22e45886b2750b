package io.signfleet.service.alert;

/** Why an alert closed. */
enum Ending {
    RECOVERED,
    /** Its screen or value was. */
    DELETED,
    /** The value is still stale, but no screen shows it any more. */
    NOT_SHOWN
}
