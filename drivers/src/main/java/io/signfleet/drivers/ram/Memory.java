package io.signfleet.drivers.ram;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What is kept across restarts.
 *
 * @param heldTurn the program that a lock holds, by its place among those that take turns
 */
record Memory(Use use, OptionalInt heldTurn) {
    static final Memory FRESH = new Memory(Use.UNTOUCHED, OptionalInt.empty());

    private static final Pattern FORM = Pattern.compile("(UNTOUCHED|BLANKED|FILLED)(?: ([0-9]{1,4}))?");

    enum Use {
        UNTOUCHED,
        BLANKED,
        FILLED
    }

    /** What cannot be read counts as nothing. */
    static Memory parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            return FRESH;
        }
        String turn = parts.group(2);
        return new Memory(
                Use.valueOf(parts.group(1)),
                turn == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(turn)));
    }

    Memory with(Use now) {
        return new Memory(now, heldTurn);
    }

    String text() {
        return equals(FRESH) ? "" : use + (heldTurn.isPresent() ? " " + heldTurn.getAsInt() : "");
    }
}
