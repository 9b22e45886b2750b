package io.signfleet.service.caller;

/** What a route asks of its caller. */
public enum Right {
    /** Not even to be signed in. */
    NONE,
    /** To be signed in, in any role. */
    SIGNED_IN,
    VIEW,
    /** To see what cannot be told apart by group. */
    VIEW_FLEET,
    SET_VALUES,
    OPERATE,
    /** To change what all groups share. */
    OPERATE_FLEET,
    ADMINISTER
}
