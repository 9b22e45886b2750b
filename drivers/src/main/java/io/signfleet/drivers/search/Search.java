package io.signfleet.drivers.search;

import io.signfleet.drivers.CardException;
import io.signfleet.drivers.Driver;
import io.signfleet.drivers.Finder;
import io.signfleet.drivers.Sighting;
import io.signfleet.transport.Link;
import io.signfleet.transport.LinkAddress;
import io.signfleet.transport.LinkException;
import io.signfleet.transport.Links;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;

/** Asks only harmless questions, except that a bus search may give cards that share an address one each. */
public final class Search {
    /** How many endpoints are asked side by side. */
    private static final int AT_ONCE = 64;

    private final Links links;
    private final List<Driver> drivers;

    public Search(Links links, List<Driver> drivers) {
        this.links = links;
        this.drivers = drivers;
    }

    /** The TCP ports on which the families' cards leave the factory. */
    public List<Integer> factoryPorts() {
        return drivers.stream()
                .flatMap(driver -> driver.finder().tcpPort().stream().boxed())
                .distinct()
                .toList();
    }

    /**
     * The cards that answer a UDP request to this address, which may be a broadcast address.
     *
     * @param port empty for each family's own
     */
    public Multi<Found> byUdp(InetAddress address, OptionalInt port) {
        return byUdp(address, port, link -> true);
    }

    /** As {@link #byUdp(InetAddress, OptionalInt)}. A card whose link may not be opened is known by its reply alone. */
    public Multi<Found> byUdp(InetAddress address, OptionalInt port, Predicate<LinkAddress> mayOpen) {
        return Multi.createFrom()
                .iterable(drivers)
                .flatMap(driver -> driver.finder()
                        .beacon()
                        .map(beacon -> byBeacon(
                                driver.finder(),
                                beacon,
                                new InetSocketAddress(address, port.orElse(beacon.port())),
                                mayOpen))
                        .orElse(Multi.createFrom().empty()));
    }

    /** The cards behind those endpoints that have one. */
    public Multi<Found> atEach(List<? extends LinkAddress> endpoints) {
        return Multi.createFrom()
                .iterable(endpoints)
                .onItem()
                .transformToUni(this::at)
                .merge(AT_ONCE)
                .filter(Optional::isPresent)
                .map(Optional::get);
    }

    /** The card that is alone on this link, whatever its family. */
    public Uni<Optional<Found>> at(LinkAddress address) {
        return links.borrow(address, link -> link.reach().chain(() -> whoIsOn(link)))
                .onFailure(LinkException.class)
                .recoverWithItem(Optional.empty())
                .map(sighting -> sighting.map(card -> new Found(address, card)));
    }

    /**
     * The card at one address on a link. If none of that family answers and the link is no bus, it is whichever card is
     * there. It fails with a {@link CardException} if the link does not open.
     */
    public Uni<Optional<Sighting>> check(LinkAddress address, Driver expected, int cardAddress) {
        return links.borrow(
                address,
                link -> link.reach()
                        .onFailure(LinkException.class)
                        .transform(failure -> CardException.from(failure, address))
                        .chain(() -> expected.finder().describe(link, OptionalInt.of(cardAddress)))
                        .chain(found -> found.isPresent() || !address.bauds().isEmpty()
                                ? Uni.createFrom().item(found)
                                : whoIsOn(link)));
    }

    /**
     * The cards on a bus, one family after another. It fails with a {@link CardException} if the link does not open.
     *
     * @param owners for a family, as {@link Finder.Bus} has them
     */
    public Multi<Found> onBus(
            LinkAddress address, int first, int last, Function<Driver, Map<Integer, Optional<String>>> owners) {
        Multi<Found> cards = Multi.createFrom()
                .iterable(drivers)
                .onItem()
                .transformToMultiAndConcatenate(driver ->
                        driver.finder().searchBus(new Finder.Bus(links, address, first, last, owners.apply(driver))))
                .map(sighting -> new Found(address, sighting));
        // One hold on the link throughout keeps it open between the questions.
        return Multi.createFrom()
                .resource(
                        () -> links.open(address),
                        link -> link.reach()
                                .onFailure(LinkException.class)
                                .transform(failure -> CardException.from(failure, address))
                                .onItem()
                                .transformToMulti(reached -> cards))
                .withFinalizer(Link::close);
    }

    /** A reply by UDP may say little, so the card is asked again on its TCP port, where that can be reached. */
    private Multi<Found> byBeacon(
            Finder finder, Finder.Beacon beacon, InetSocketAddress to, Predicate<LinkAddress> mayOpen) {
        return links.shout(to, beacon.request())
                .flatMap(reply -> Multi.createFrom()
                        .optional(beacon.read()
                                .apply(reply.bytes())
                                .filter(answer -> answer.tcpPort() > 0)
                                .map(answer -> new Found(
                                        new LinkAddress.Tcp(reply.host(), answer.tcpPort()), answer.sighting()))))
                .select()
                .distinct((one, other) ->
                        one.link().toString().compareTo(other.link().toString()))
                .onItem()
                .transformToUni(found -> mayOpen.test(found.link())
                        ? askAgain(finder, found)
                        : Uni.createFrom().item(found))
                .merge(AT_ONCE);
    }

    private Uni<Found> askAgain(Finder finder, Found found) {
        return links.borrow(found.link(), link -> finder.describe(link, OptionalInt.empty()))
                .map(fuller -> new Found(found.link(), fuller.orElse(found.sighting())));
    }

    private Uni<Optional<Sighting>> whoIsOn(Link link) {
        Uni<Optional<Sighting>> first = Uni.createFrom().item(Optional.empty());
        for (Driver driver : drivers) {
            first = first.chain(found -> found.isPresent()
                    ? Uni.createFrom().item(found)
                    : driver.finder().describe(link, OptionalInt.empty()));
        }
        return first;
    }
}
