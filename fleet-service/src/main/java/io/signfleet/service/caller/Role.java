package io.signfleet.service.caller;

/** What a user or a token is for. */
public enum Role {
    /** For a token that sets live values, and can do nothing else. */
    VALUES,
    VIEWER,
    OPERATOR,
    ADMINISTRATOR
}
