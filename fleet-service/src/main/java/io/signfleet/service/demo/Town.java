package io.signfleet.service.demo;

import io.signfleet.content.Color;
import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.service.json.Names;
import io.signfleet.simulator.Faults;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.simulator.Simulator;
import java.net.URI;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** A town's worth of simulated signs, with a group for each kind of site and a campaign for each place. */
public final class Town {
    private static final List<String> PLACES = List.of(
            "Harbour",
            "Market",
            "Station",
            "Riverside",
            "Castle",
            "Mill Lane",
            "Abbey",
            "Northgate",
            "Park Row",
            "Old Town");

    /** A kind of site: its signs, and the two lines that they show in each place. */
    private record Site(String group, String sign, String model, Panel panel, Color color, IntFunction<String> news) {
        String tag() {
            return group.toLowerCase(Locale.ROOT).replace(' ', '-');
        }
    }

    private static final List<Site> SITES = List.of(
            new Site(
                    "Car parks",
                    "car park",
                    "BX-6K2",
                    new Panel(128, 32, Colors.RED_GREEN),
                    Color.GREEN,
                    place -> (place * 37 + 12) % 190 + " spaces"),
            new Site(
                    "Bus stops",
                    "bus stop",
                    "BX-5MK2",
                    new Panel(160, 32, Colors.RED_GREEN),
                    Color.YELLOW,
                    place -> "Line " + (place * 7 + 3) + " every " + (6 + place % 4 * 3) + " min"),
            new Site(
                    "Shop fronts",
                    "shop",
                    "BX-6K3",
                    new Panel(128, 32, Colors.RGB),
                    Color.CYAN,
                    place -> place % 2 == 0 ? "欢迎光临 Welcome" : "Open 9 to " + (17 + place % 4)),
            new Site(
                    "Factory floors",
                    "works line",
                    "BX-5MK1",
                    new Panel(192, 32, Colors.MONO),
                    Color.RED,
                    place -> (place * 53 + 41) + " days without harm"));

    private final Simulator simulator;
    private final ApiClient api;

    private Town(Simulator simulator, ApiClient api) {
        this.simulator = simulator;
        this.api = api;
    }

    public static void build(Simulator simulator, int signs, URI service, String token) {
        var town = new Town(simulator, new ApiClient(service, token));
        Map<Integer, List<Long>> screensByCampaign = new TreeMap<>();
        for (int i = 0; i < signs; i++) {
            int spot = i % (SITES.size() * PLACES.size());
            long id = town.addSign(spot, i / (SITES.size() * PLACES.size()) + 1, i);
            screensByCampaign.computeIfAbsent(spot, key -> new ArrayList<>()).add(id);
        }
        SITES.forEach(site -> town.api.create("groups", Map.of("name", site.group, "tags", List.of(site.tag()))));
        screensByCampaign.forEach(town::addCampaign);
    }

    /** Replies take from 20 to 200 ms, so that confirmations can be watched coming in. */
    private long addSign(int spot, int number, int seed) {
        Site site = siteAt(spot);
        SimulatedSign sign = simulator.start(site.model, site.panel);
        sign.faults(Faults.seeded(seed).withLatency(Duration.ofMillis(20 + seed * 37L % 180)));
        return api.create(
                "screens",
                Map.of(
                        "name", PLACES.get(placeAt(spot)) + " " + site.sign + " " + number,
                        "model", site.model,
                        "link", sign.link(),
                        "width", site.panel.width(),
                        "height", site.panel.height(),
                        "colors", Names.of(site.panel.colors()),
                        "timeZone", ZoneId.systemDefault().getId(),
                        "tags", List.of(site.tag())));
    }

    private void addCampaign(int spot, List<Long> screenIds) {
        Site site = siteAt(spot);
        String place = PLACES.get(placeAt(spot));
        String name = place + " " + site.sign + "s";
        var zones = List.of(row(site, 0, place, Color.RED), row(site, 16, site.news.apply(placeAt(spot)), site.color));
        long program = api.create("programs", Map.of("name", name, "zones", zones));
        api.create("campaigns", Map.of("name", name, "programId", program, "target", Map.of("screenIds", screenIds)));
    }

    private static Map<String, ?> row(Site site, int y, String text, Color color) {
        var box = Map.of("x", 0, "y", y, "width", site.panel.width(), "height", 16);
        return Map.of("type", "text", "text", text, "color", Names.of(color), "box", box);
    }

    private static Site siteAt(int spot) {
        return SITES.get(spot % SITES.size());
    }

    private static int placeAt(int spot) {
        return spot / SITES.size();
    }
}
