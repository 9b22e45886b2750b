package io.signfleet.drivers.ram;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What is kept across restarts.
 *
 * @param use what lineups have made of the card. An emergency leaves it as it is.
 * @param heldTurn the program that a lock holds, by its place among those that take turns
 * @param emergencyAreas how many areas, from the first, may hold an emergency
 */
record Memory(Use use, OptionalInt heldTurn, int emergencyAreas) {
    static final Memory FRESH = new Memory(Use.UNTOUCHED, OptionalInt.empty(), 0);

    private static final Pattern FORM =
            Pattern.compile("(UNTOUCHED|BLANKED|FILLED)(?: ([0-9]{1,4}))?(?: EMERGENCY ([0-9]{1,2}))?");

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
        String areas = parts.group(3);
        return new Memory(
                Use.valueOf(parts.group(1)),
                turn == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(turn)),
                areas == null ? 0 : Math.min(Integer.parseInt(areas), Tile.MAX_AREAS));
    }

    /** Also ends an emergency. */
    Memory with(Use now) {
        return new Memory(now, heldTurn, 0);
    }

    Memory holding(OptionalInt turn) {
        return new Memory(use, turn, emergencyAreas);
    }

    Memory withEmergency(int areas) {
        return new Memory(use, heldTurn, Math.max(emergencyAreas, areas));
    }

    /** Whether the card is meant to show anything of ours. */
    boolean hasContent() {
        return use == Use.FILLED || emergencyAreas > 0;
    }

    String text() {
        String turn = heldTurn.isPresent() ? " " + heldTurn.getAsInt() : "";
        return equals(FRESH) ? "" : use + turn + (emergencyAreas > 0 ? " EMERGENCY " + emergencyAreas : "");
    }
}
