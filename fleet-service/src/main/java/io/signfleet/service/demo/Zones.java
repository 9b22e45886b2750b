package io.signfleet.service.demo;

import java.util.Map;

/** Zones as the API takes them, placed in percent. */
final class Zones {
    private Zones() {}

    static Map<String, ?> text(String text, String color) {
        return Map.of("type", "text", "text", text, "color", color);
    }

    static Map<String, ?> text(String text, String color, String align, Map<String, ?> box) {
        return Map.of("type", "text", "text", text, "color", color, "align", align, "box", box);
    }

    static Map<String, ?> clock(String format, String color, Map<String, ?> box) {
        return Map.of("type", "clock", "format", format, "color", color, "box", box);
    }

    /** A row out of so many, from one percentage of the width to another. */
    static Map<String, ?> row(int row, int rows, int from, int to) {
        int top = row * 100 / rows;
        return Map.of(
                "x",
                from + "%",
                "y",
                top + "%",
                "width",
                (to - from) + "%",
                "height",
                ((row + 1) * 100 / rows - top) + "%");
    }
}
