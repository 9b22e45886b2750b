package io.signfleet.service.screen;

/** Whether a screen's card answers. */
public enum Connection {
    ONLINE,
    OFFLINE,
    /** It has not been asked yet. */
    UNKNOWN
}
