package io.signfleet.service.demo;

import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.simulator.SimulatedLink;
import io.signfleet.simulator.Simulator;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A kind of site in the demo's town: its signs, how they are wired, and what they show in each place. */
enum Site {
    CAR_PARK("Car parks", "car park", "BX-6K2", 128, Colors.RED_GREEN),
    BUS_STOP("Bus stops", "bus stop", "FC4", 160, Colors.RED_GREEN),
    SHOP("Shop fronts", "shop", "BX-6Q2", 128, Colors.RGB),
    FACTORY("Factory floors", "works line", "BX-Y", 192, Colors.MONO);

    private static final List<String> GREETINGS = List.of("欢迎光临", "Grüezi", "Ласкаво", "ยินดีต้อนรับ", "أهلاً وسهلاً");

    final String group;
    final String sign;
    final String model;
    private final int width;
    private final Colors colors;

    Site(String group, String sign, String model, int width, Colors colors) {
        this.group = group;
        this.sign = sign;
        this.model = model;
        this.width = width;
        this.colors = colors;
    }

    Panel panel() {
        return new Panel(width, 32, colors);
    }

    String tag() {
        return group.toLowerCase(Locale.ROOT).replace(' ', '-');
    }

    /** The link for one more sign in a place. A factory's signs share a bus behind a serial server. */
    SimulatedLink link(Simulator simulator, Optional<SimulatedLink> neighbours) {
        return switch (this) {
            case CAR_PARK, SHOP -> simulator.tcp(0);
            case BUS_STOP -> simulator.udp(0);
            case FACTORY -> neighbours.orElseGet(() -> simulator.serialServer(0, 57_600));
        };
    }

    List<Map<String, ?>> zones(String place, int number) {
        return switch (this) {
            case CAR_PARK ->
                List.of(
                        text(place, "red", box(0, 0, 100)),
                        text((number * 37 + 12) % 190 + " spaces", "green", box(0, 50, 100)));
            case BUS_STOP ->
                List.of(
                        text(place, "red", box(0, 0, 70)),
                        Map.of("type", "clock", "color", "green", "box", box(70, 0, 30)),
                        text(
                                "Line " + (number * 7 + 3) + " every " + (6 + number % 4 * 3) + " min",
                                "yellow",
                                box(0, 50, 100)));
            case SHOP ->
                List.of(
                        text(place, "cyan", box(0, 0, 75)),
                        text(GREETINGS.get(number % GREETINGS.size()), "magenta", box(0, 50, 75)),
                        Map.of(
                                "type",
                                "qr",
                                "text",
                                "SHOP " + number,
                                "box",
                                Map.of("x", "75%", "y", 0, "width", "25%", "height", "100%")));
            case FACTORY ->
                List.of(
                        text(place + " works", "red", box(0, 0, 100)),
                        Map.of(
                                "type",
                                "count-up",
                                "format",
                                "d 'safe days'",
                                "box",
                                box(0, 50, 100),
                                "instant",
                                Instant.now()
                                        .minus(number * 53L + 41, ChronoUnit.DAYS)
                                        .toString()));
        };
    }

    private static Map<String, ?> text(String text, String color, Map<String, ?> box) {
        return Map.of("type", "text", "text", text, "color", color, "box", box);
    }

    /** Half of the screen's height, placed in percent. */
    private static Map<String, ?> box(int x, int y, int width) {
        return Map.of("x", x + "%", "y", y + "%", "width", width + "%", "height", "50%");
    }
}
