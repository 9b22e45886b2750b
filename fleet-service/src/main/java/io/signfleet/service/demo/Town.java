package io.signfleet.service.demo;

import io.signfleet.content.Panel;
import io.signfleet.service.json.Names;
import io.signfleet.simulator.Faults;
import io.signfleet.simulator.SimulatedLink;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.simulator.Simulator;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** A town's worth of simulated signs, with a campaign for each kind in each place. A few are in trouble. */
public final class Town {
    /** The numbers, from 0, of the signs that have no power, that are set up for half their panel, and that have a bad cable. */
    private static final Set<Integer> DEAD = Set.of(7, 96);

    private static final int MISCONFIGURED = 15;
    private static final int NOISY = 28;

    private final Simulator simulator;
    private final ApiClient api;
    private final ZoneId zone = ZoneId.systemDefault();

    /** One kind of sign in one place, and its signs so far. */
    private final class Spot {
        final Kind kind;
        final Place place;
        final List<Long> screenIds = new ArrayList<>();
        Optional<SimulatedLink> lastLink = Optional.empty();

        Spot(Kind kind, Place place) {
            this.kind = kind;
            this.place = place;
        }

        /** Replies take from 20 to 200 ms, so that confirmations can be watched coming in. */
        void addSign(int number) {
            SimulatedLink link = kind.link(simulator, lastLink);
            boolean onBus = lastLink.equals(Optional.of(link));
            Panel panel = kind.panel();
            SimulatedSign sign = link.plugIn(
                    kind.model,
                    number == MISCONFIGURED ? new Panel(panel.width() / 2, panel.height(), panel.colors()) : panel,
                    onBus ? OptionalInt.of(screenIds.size() + 1) : OptionalInt.empty());
            sign.faults(Faults.seeded(number)
                    .withLatency(Duration.ofMillis(20 + number * 37L % 180))
                    .withLoss(number == NOISY ? 0.3 : 0));
            if (DEAD.contains(number)) {
                sign.powerOff();
            }
            lastLink = Optional.of(link);
            screenIds.add(api.create("screens", screenOf(sign)));
        }

        void addCampaign() {
            String name = kind.programIn(place);
            long program = api.create("programs", Map.of("name", name, "zones", kind.zones(place)));
            api.create(
                    "campaigns", Map.of("name", name, "programId", program, "target", Map.of("screenIds", screenIds)));
        }

        /** The town lies where the sun keeps to the machine's time zone. */
        private Map<String, ?> screenOf(SimulatedSign sign) {
            int hoursEast = zone.getRules().getStandardOffset(Instant.now()).getTotalSeconds() / 3600;
            return Map.ofEntries(
                    Map.entry("name", kind.nameIn(place, screenIds.size())),
                    Map.entry("model", kind.model),
                    Map.entry("link", sign.link()),
                    Map.entry("address", sign.address()),
                    Map.entry("width", kind.panel().width()),
                    Map.entry("height", kind.panel().height()),
                    Map.entry("colors", Names.of(kind.panel().colors())),
                    Map.entry("timeZone", zone.getId()),
                    Map.entry("latitude", 48),
                    Map.entry("longitude", Math.floorMod(hoursEast * 15 + 180, 360) - 180),
                    Map.entry("tags", List.of(Names.of(kind.site), Names.of(place))));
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
        List<Spot> spots = Stream.of(Place.values())
                .flatMap(place -> Stream.of(Kind.values()).map(kind -> new Spot(kind, place)))
                .limit(signs)
                .toList();
        for (int i = 0; i < signs; i++) {
            spots.get(i % spots.size()).addSign(i);
        }
        Map<Kind.Site, Long> groups = new EnumMap<>(Kind.Site.class);
        for (Kind.Site site : Kind.Site.values()) {
            groups.put(site, api.create("groups", Map.of("name", site.group, "tags", List.of(Names.of(site)))));
        }
        new Sensors(api).start();
        new Diary(api, groups).fill();
        spots.forEach(Spot::addCampaign);
        findSpares();
    }

    /** Two cards that wait to be adopted. */
    private void findSpares() {
        List<Integer> ports = Stream.of(Kind.ENTRANCE, Kind.SHOP)
                .map(kind -> simulator.start(kind.model, kind.panel()).port())
                .toList();
        api.create("searches", Map.of("type", "range", "from", "127.0.0.1", "to", "127.0.0.1", "ports", ports));
    }
}
