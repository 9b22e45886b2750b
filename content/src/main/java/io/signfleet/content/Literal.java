package io.signfleet.content;

import java.util.function.IntPredicate;

/** The part of a clock's or timer's format that never changes. It may hold line ends. */
public record Literal(String text) implements ClockFormat.Part, TimerFormat.Part {
    public Literal {
        if (text.isEmpty() || text.length() > Patterns.MAX_CHARACTERS) {
            throw new ContentException(
                    "format", "must have from 1 to " + Patterns.MAX_CHARACTERS + " characters of text between fields");
        }
        text = Characters.clean("format", text);
    }

    /** As {@link TextZone#canUseFont}. */
    public boolean canUseFont(IntPredicate has) {
        return Characters.canUseFont(text, has);
    }
}
