package io.signfleet.bench.rig;

import java.util.Locale;

/** The results, printed as Markdown as they come, each with how much the machine's host has held up its case. */
public final class Table {
    private Ticks start = Ticks.now();

    public Table() {
        System.out.println("| Case | Measured | Target | | Stolen |\n|---|---|---|---|--:|");
    }

    public void beginCase() {
        start = Ticks.now();
    }

    public void row(String what, String measured, String target, boolean met) {
        print(what, measured, target, met ? "met" : "**missed**");
    }

    /** A figure that has no target. */
    public void row(String what, String measured) {
        print(what, measured, "", "");
    }

    private void print(String... cells) {
        System.out.printf(
                "| %s | %d%% |%n", String.join(" | ", cells), Ticks.now().percentStolenSince(start));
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
