package io.signfleet.content;

/** How text is asked to move. None of them cuts text; {@link Motion} is what comes of one in a certain box. */
public enum Effect {
    /** Still if it fits. Otherwise it scrolls the way it is read where the box has one row, and up where it has more. */
    AUTO,
    /** Never slides. What does not fit comes in further pages, which replace each other at once. */
    STILL,
    /** All pages and lines run by as one line. */
    SCROLL_LEFT,
    /** As {@link #SCROLL_LEFT}, the other way. */
    SCROLL_RIGHT,
    /** Each page slides in from below, and is held. */
    SCROLL_UP,
    /** Each page slides in from above, and is held. */
    SCROLL_DOWN
}
