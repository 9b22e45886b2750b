package io.signfleet.content;

import java.time.Instant;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A live datum. It is only ever text: nothing in it is a command or names another value.
 *
 * @param staleAt from when the fallback shows in its place; empty for never
 */
public record Value(String text, Optional<Instant> staleAt, String fallback) {
    public static final int MAX_CHARACTERS = 200;

    /** Also what shows for a value that was never set. */
    public static final String DEFAULT_FALLBACK = "--";

    /** Letters and digits of any script, and some marks between them. */
    public static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.:-]{0,63}");

    /** @throws ContentException naming {@code value} or {@code fallback}, if no sign could show that */
    public Value {
        text = clean("value", text);
        fallback = clean("fallback", fallback);
    }

    public boolean isStaleAt(Instant now) {
        return staleAt.filter(stale -> !now.isBefore(stale)).isPresent();
    }

    private static String clean(String field, String typed) {
        // Normalizing makes a few characters longer.
        String text = Characters.clean(field, typed);
        if (text.length() > MAX_CHARACTERS) {
            throw new ContentException(field, "has " + text.length() + " characters; the limit is " + MAX_CHARACTERS);
        }
        return text;
    }
}
