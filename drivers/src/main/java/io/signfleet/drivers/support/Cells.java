package io.signfleet.drivers.support;

/** What suits a Chinese font's square cells. */
public final class Cells {
    /** Where the scripts that are set in squares begin. */
    private static final int FIRST_SQUARE = 0x2E80;

    private Cells() {}

    /** GB2312 has some Greek, Cyrillic and accented letters, but a square each would tear their words apart. */
    public static boolean suit(int character) {
        return character >= FIRST_SQUARE || !Character.isLetter(character);
    }
}
