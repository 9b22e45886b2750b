package io.signfleet.service.alert;

/** What has gone wrong. */
public enum AlertKind {
    OFFLINE,
    /** Content, brightness or power has failed, or keeps failing on a card that answers. */
    FAILED_DELIVERY,
    /** A value that a screen shows has gone stale. */
    STALE_VALUE,
    /** Four fifths of the day's writes are spent. */
    FLASH_BUDGET
}
