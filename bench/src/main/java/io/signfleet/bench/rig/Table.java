package io.signfleet.bench.rig;

import java.util.Locale;

/** The results, printed as Markdown as they come. */
public final class Table {
    public Table() {
        System.out.println("| Case | Measured | Target | |\n|---|---|---|---|");
    }

    public void row(String what, String measured, String target, boolean met) {
        System.out.printf("| %s | %s | %s | %s |%n", what, measured, target, met ? "met" : "**missed**");
    }

    /** A figure that has no target. */
    public void row(String what, String measured) {
        System.out.printf("| %s | %s | | |%n", what, measured);
    }

    public static String time(double seconds) {
        return seconds < 1 ? Math.round(seconds * 1000) + " ms" : String.format(Locale.ROOT, "%.1f s", seconds);
    }

    public static String times(double ratio) {
        return String.format(Locale.ROOT, "%.2f ×", ratio);
    }

    public static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
