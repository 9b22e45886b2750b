package io.signfleet.bench.fault;

import io.signfleet.drivers.Driver;
import io.signfleet.drivers.Model;
import io.signfleet.drivers.Models;
import io.signfleet.simulator.Dialling;
import io.signfleet.simulator.SimulatedLink;
import io.signfleet.simulator.Simulator;
import io.signfleet.transport.LinkKind;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The kinds of link. */
enum Way {
    TCP(LinkKind.TCP, 1),
    UDP(LinkKind.UDP, 1),
    DIAL_IN(LinkKind.DIAL_IN, 1),
    SERIAL_SERVER(LinkKind.TCP, 2),
    SERIAL(LinkKind.SERIAL, 2);

    private static final int BAUD = 115_200;

    private final LinkKind kind;
    private final int signsOnOne;

    Way(LinkKind kind, int signsOnOne) {
        this.kind = kind;
        this.signsOnOne = signsOnOne;
    }

    /** Every family on every way that it has, again and again until there are enough. Only the first have a real terminal. */
    static List<Sign> layAll(Simulator simulator, int dialInPort, int atLeast) {
        List<Sign> signs = new ArrayList<>();
        Set<Way> ways = EnumSet.allOf(Way.class);
        do {
            for (Driver family : Models.drivers()) {
                Model model = family.models().get(family.models().size() - 1);
                ways.stream()
                        .filter(way -> model.abilities().links().contains(way.kind))
                        .forEach(way -> way.lay(model, simulator, dialInPort, signs));
            }
            ways.remove(SERIAL);
        } while (signs.size() < atLeast);
        return signs;
    }

    /** Adds a link's signs to those so far. */
    void lay(Model model, Simulator simulator, int dialInPort, List<Sign> signs) {
        SimulatedLink link = switch (this) {
            case TCP -> simulator.tcp(0);
            case UDP -> simulator.udp(0);
            case DIAL_IN -> simulator.dialIn(dialInPort, Dialling.ETHERNET);
            case SERIAL_SERVER -> simulator.serialServer(0, BAUD);
            case SERIAL -> simulator.serial(BAUD);
        };
        for (int i = 0; i < signsOnOne; i++) {
            signs.add(new Sign(signs.size() + 1, model, link, model.factoryAddress() + i));
        }
    }
}
