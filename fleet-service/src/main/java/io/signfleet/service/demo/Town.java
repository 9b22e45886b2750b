package io.signfleet.service.demo;

import io.signfleet.service.json.Names;
import io.signfleet.simulator.Faults;
import io.signfleet.simulator.SimulatedLink;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.simulator.Simulator;
import java.net.URI;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

    private final Simulator simulator;
    private final ApiClient api;

    /** One kind of site in one place, and its signs so far. */
    private final class Spot {
        final Site site;
        final int place;
        final List<Long> screenIds = new ArrayList<>();
        Optional<SimulatedLink> lastLink = Optional.empty();

        Spot(Site site, int place) {
            this.site = site;
            this.place = place;
        }

        String name() {
            return PLACES.get(place) + " " + site.sign;
        }

        /** Replies take from 20 to 200 ms, so that confirmations can be watched coming in. */
        void addSign(int seed) {
            int number = screenIds.size() + 1;
            SimulatedLink link = site.link(simulator, lastLink);
            boolean onBus = lastLink.equals(Optional.of(link));
            SimulatedSign sign =
                    link.plugIn(site.model, site.panel(), onBus ? OptionalInt.of(number) : OptionalInt.empty());
            sign.faults(Faults.seeded(seed).withLatency(Duration.ofMillis(20 + seed * 37L % 180)));
            lastLink = Optional.of(link);
            screenIds.add(api.create(
                    "screens",
                    Map.of(
                            "name", name() + " " + number,
                            "model", site.model,
                            "link", sign.link(),
                            "address", sign.address(),
                            "width", site.panel().width(),
                            "height", site.panel().height(),
                            "colors", Names.of(site.panel().colors()),
                            "timeZone", ZoneId.systemDefault().getId(),
                            "tags", List.of(site.tag()))));
        }

        void addCampaign() {
            String name = name() + "s";
            long program = api.create("programs", Map.of("name", name, "zones", site.zones(PLACES.get(place), place)));
            api.create(
                    "campaigns", Map.of("name", name, "programId", program, "target", Map.of("screenIds", screenIds)));
        }
    }

    private Town(Simulator simulator, ApiClient api) {
        this.simulator = simulator;
        this.api = api;
    }

    public static void build(Simulator simulator, int signs, URI service, String token) {
        new Town(simulator, new ApiClient(service, token)).build(signs);
    }

    private void build(int signs) {
        List<Spot> spots = IntStream.range(0, PLACES.size())
                .boxed()
                .flatMap(place -> Stream.of(Site.values()).map(site -> new Spot(site, place)))
                .limit(signs)
                .toList();
        for (int i = 0; i < signs; i++) {
            spots.get(i % spots.size()).addSign(i);
        }
        for (Site site : Site.values()) {
            api.create("groups", Map.of("name", site.group, "tags", List.of(site.tag())));
        }
        spots.forEach(Spot::addCampaign);
    }
}
