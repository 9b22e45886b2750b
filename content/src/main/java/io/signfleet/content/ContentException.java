package io.signfleet.content;

import java.util.function.Supplier;

/** Content that is wrong in itself, or that a certain sign cannot show. It names the field. */
public final class ContentException extends RuntimeException {
    private final String field;
    private final String problem;

    public ContentException(String field, String problem) {
        super(field + ": " + problem);
        this.field = field;
        this.problem = problem;
    }

    /** The path to the field, such as {@code zones[1].box}. */
    public String field() {
        return field;
    }

    public String problem() {
        return problem;
    }

    /** Runs {@code work} on the part at {@code path}, and puts that path in front of the field of any failure. */
    public static <T> T at(String path, Supplier<T> work) {
        try {
            return work.get();
        } catch (ContentException e) {
            throw new ContentException(path + "." + e.field, e.problem);
        }
    }

    /** Says that {@code character} cannot be shown, with its number, as it may well be invisible. */
    public static ContentException unshowable(int character, String why) {
        return unshowable("text", character, why);
    }

    static ContentException unshowable(String field, int character, String why) {
        String shown = Character.isISOControl(character) || Character.getType(character) == Character.SURROGATE
                ? "the character"
                : "\"" + Character.toString(character) + "\"";
        return new ContentException(field, "%s (U+%04X) %s".formatted(shown, character, why));
    }

    static void requireWithin(String field, int value, int min, int max) {
        if (value < min || value > max) {
            throw new ContentException(field, "must be from " + min + " to " + max + ", not " + value);
        }
    }
}
