package io.signfleet.service.demo;

import static io.signfleet.service.demo.Zones.clock;
import static io.signfleet.service.demo.Zones.row;
import static io.signfleet.service.demo.Zones.text;

import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.simulator.SimulatedLink;
import io.signfleet.simulator.Simulator;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A kind of sign in the demo's town: its hardware, what it is called, and what it shows in each place. */
@SuppressWarnings("EnumOrdinal") // A place's ordinal only makes for variety.
enum Kind {
    ENTRANCE(
            Site.CAR_PARKS,
            "BX-6K2",
            128,
            32,
            Colors.RED_GREEN,
            "car park, main entrance",
            "car park, rear entrance",
            "car park, ramp"),
    BUS_STOP(Site.BUS_STOPS, "FC4", 160, 32, Colors.RED_GREEN, "stop A", "stop B", "stop C"),
    SHOP(Site.SHOPS, "BX-6Q2", 128, 32, Colors.RGB, "window", "door"),
    LINE(Site.FACTORIES, "BX-Y", 128, 48, Colors.RED_GREEN, "works, line 1", "works, line 2", "works, packing"),
    GUIDE(Site.CAR_PARKS, "BX-6Q2", 128, 48, Colors.RGB, "parking guide", "ring road guide"),
    NOTICE(Site.NOTICES, "BX-6K2", 160, 32, Colors.RED_GREEN, "notice board", "community centre"),
    LEVEL(Site.CAR_PARKS, "BX-5K1", 64, 16, Colors.MONO, "car park, level 1", "car park, level 2");

    /** A group, and the tag by which it finds its screens. */
    enum Site {
        CAR_PARKS("Car parks"),
        BUS_STOPS("Bus stops"),
        SHOPS("Shop fronts"),
        FACTORIES("Factory floors"),
        NOTICES("Notice boards");

        final String group;

        Site(String group) {
            this.group = group;
        }
    }

    final Site site;
    final String model;
    private final int width;
    private final int height;
    private final Colors colors;

    @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
    private final List<String> spots;

    Kind(Site site, String model, int width, int height, Colors colors, String... spots) {
        this.site = site;
        this.model = model;
        this.width = width;
        this.height = height;
        this.colors = colors;
        this.spots = List.of(spots);
    }

    Panel panel() {
        return new Panel(width, height, colors);
    }

    /** Of the sign with this number, from 0, among those of its kind in a place. */
    String nameIn(Place place, int number) {
        int round = number / spots.size();
        return (this == SHOP ? place.shop + "," : place.title) + " " + spots.get(number % spots.size())
                + (round == 0 ? "" : " (" + (round + 1) + ")");
    }

    String programIn(Place place) {
        return switch (this) {
            case ENTRANCE -> place.title + " free bays";
            case BUS_STOP -> place.title + " departures";
            case SHOP -> place.shop;
            case LINE -> place.title + " output";
            case GUIDE -> place.title + " parking guide";
            case NOTICE -> place.title + " notices";
            case LEVEL -> place.title + " level count";
        };
    }

    /** The link for one more sign in a place. A factory's signs share a bus behind a serial server. */
    SimulatedLink link(Simulator simulator, Optional<SimulatedLink> neighbours) {
        return switch (this) {
            case BUS_STOP -> simulator.udp(0);
            case LINE -> neighbours.orElseGet(() -> simulator.serialServer(0, 57_600));
            default -> simulator.tcp(0);
        };
    }

    List<Map<String, ?>> zones(Place place) {
        return switch (this) {
            case ENTRANCE ->
                List.of(
                        text("P " + place.title, "yellow", "center", row(0, 2, 0, 100)),
                        text(place.show("free") + " spaces", "green", "center", row(1, 2, 0, 100)));
            case BUS_STOP ->
                List.of(
                        text(place.title, "red", "left", row(0, 2, 0, 70)),
                        clock("HH:mm", "green", row(0, 2, 70, 100)),
                        text(
                                place.route() + " " + place.next(3).title + " " + place.show("bus"),
                                "yellow",
                                "left",
                                row(1, 2, 0, 100)));
            case SHOP ->
                List.of(
                        text(
                                place.shop,
                                List.of("cyan", "yellow", "white").get(place.ordinal() % 3),
                                "center",
                                row(0, 2, 0, 75)),
                        text(place.offer, place.ordinal() % 2 == 0 ? "magenta" : "green", "center", row(1, 2, 0, 75)),
                        Map.of("type", "qr", "text", "SHOP " + place.route(), "box", row(0, 1, 75, 100)));
            case LINE ->
                List.of(
                        text("Target   1200", "red", "left", row(0, 3, 0, 100)),
                        text("Made     " + place.show("made"), "green", "left", row(1, 3, 0, 100)),
                        Map.of(
                                "type", "count-up",
                                "format", "d 'safe days'",
                                "color", "yellow",
                                "align", "left",
                                "box", row(2, 3, 0, 100),
                                "instant",
                                        Instant.now()
                                                .minus(place.ordinal() * 53L + 41, ChronoUnit.DAYS)
                                                .toString()));
            case GUIDE ->
                IntStream.range(0, 3)
                        .boxed()
                        .<Map<String, ?>>flatMap(i -> Stream.of(
                                text("←↑→".charAt(i) + " " + place.next(i).title, "white", "left", row(i, 3, 0, 78)),
                                text(place.next(i).show("free"), "green", "right", row(i, 3, 78, 100))))
                        .toList();
            case NOTICE ->
                List.of(
                        clock("dd.MM.yyyy  HH:mm", "green", row(0, 2, 0, 100)),
                        text(place.notice, "red", "center", row(1, 2, 0, 100)));
            case LEVEL -> List.of(text(place.show("level") + " free", "red"));
        };
    }
}
