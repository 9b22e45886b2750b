package io.signfleet.drivers.fc4;

import io.signfleet.drivers.CardException;
import io.signfleet.drivers.Finder;
import io.signfleet.drivers.Sighting;
import io.signfleet.drivers.support.Asking;
import io.signfleet.protocol.fc4.AddressCommands.Ping;
import io.signfleet.protocol.fc4.AddressCommands.PingUid;
import io.signfleet.protocol.fc4.AddressCommands.Search;
import io.signfleet.protocol.fc4.AddressCommands.SetGidByUid;
import io.signfleet.protocol.fc4.AddressCommands.SetSearchable;
import io.signfleet.protocol.fc4.Fc4Framing;
import io.signfleet.protocol.fc4.Frame;
import io.signfleet.protocol.fc4.Request;
import io.signfleet.transport.Link;
import io.signfleet.transport.LinkException;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the cards on a bus, where replies collide. All are asked at once, and those that get through are muted, until
 * nothing answers. Muting goes by GID, so a GID must first prove to have one card: any others are moved off it by UID.
 */
final class BusSearch {
    /** How many rounds in a row may bring nothing but garble. */
    private static final int MAX_FRUITLESS = 40;

    /** After so many, the likely GIDs are asked one by one, which parts cards that always answer in step. */
    private static final int SWEEP_AFTER = 4;

    /** A request can get lost, so one silence proves nothing. */
    private static final int SILENCES = 2;

    private static final int MAX_ROUNDS = 1000;
    private static final int MAX_CARDS = 1000;

    /** @param complete false if some cards could not be told apart */
    record Outcome(List<Sighting> found, boolean complete) {}

    private final Link link;
    private final Finder.Bus bus;

    /** The UID at each GID that has one card. A card that is switched off does not tell its own. */
    private final Map<Integer, Optional<String>> settled = new TreeMap<>();

    private final Set<Integer> taken = new HashSet<>();
    private final Set<Integer> hopeless = new HashSet<>();
    private int rounds;
    private int silences;
    private int fruitless;

    BusSearch(Link link, Finder.Bus bus) {
        this.link = link;
        this.bus = bus;
        taken.addAll(bus.owners().keySet());
        taken.add(Frame.FACTORY_ADDRESS);
    }

    Uni<Outcome> run() {
        return findBaudRate()
                .chain(this::unmute)
                .chain(() -> repeat(this::round))
                .onTermination()
                .call(() -> rounds == SILENCES && settled.isEmpty()
                        ? Uni.createFrom().voidItem()
                        : unmute().chain(this::unmute))
                .chain(this::describeAll)
                .onFailure(LinkException.class)
                .transform(failure -> CardException.from(failure, link.address()));
    }

    /** Only a request that awaits its reply makes a link try its other speeds. */
    private Uni<?> findBaudRate() {
        return new Session(link, Frame.ANY_CARD, Priority.POLL)
                .ask(new Search())
                .onFailure(CardException.class)
                .recoverWithNull();
    }

    private Uni<Overheard> unmute() {
        return overhear(Frame.ANY_CARD, new SetSearchable(true));
    }

    /** Tells whether another round is needed. */
    private Uni<Boolean> round() {
        rounds++;
        int known = settled.size();
        return overhear(Frame.ANY_CARD, new Search())
                .call(heard -> {
                    Stream<Integer> gids = heard.answers().stream().map(Answer::gid);
                    return settleEach(
                            heard.garbled() && fruitless == SWEEP_AFTER ? Stream.concat(gids, likelyGids()) : gids);
                })
                .map(heard -> {
                    boolean nothingNew = !heard.garbled()
                            && heard.answers().stream().allMatch(answer -> settled.containsKey(answer.gid()));
                    boolean gained = settled.size() > known;
                    silences = nothingNew && !gained ? silences + 1 : 0;
                    fruitless = gained ? 0 : fruitless + 1;
                    // Cards that could not be parted on their own GID will not be among all the others.
                    int patience = hopeless.isEmpty() ? MAX_FRUITLESS : SWEEP_AFTER + 1;
                    return silences < SILENCES && fruitless < patience && rounds < MAX_ROUNDS;
                });
    }

    private Stream<Integer> likelyGids() {
        return Stream.concat(
                taken.stream().sorted(),
                IntStream.rangeClosed(bus.firstAddress(), bus.lastAddress()).boxed());
    }

    private Uni<Void> settleEach(Stream<Integer> gids) {
        List<Integer> open = gids.filter(
                        gid -> Frame.isGid(gid) && !settled.containsKey(gid) && !hopeless.contains(gid))
                .distinct()
                .toList();
        taken.addAll(open);
        return Asking.inTurn(open, gid -> {
            var crowd = new Crowd(bus.owners().containsKey(gid), bus.owners().getOrDefault(gid, Optional.empty()));
            return repeat(() -> overhear(gid, new Search()).chain(heard -> thinOut(gid, crowd, heard)));
        });
    }

    /** Tells whether the GID must be asked again. */
    private Uni<Boolean> thinOut(int gid, Crowd crowd, Overheard heard) {
        if (heard.isSilence()) {
            return Uni.createFrom().item(false);
        }
        List<String> leaving = crowd.hear(heard);
        if (leaving.isEmpty() && !heard.garbled() && heard.answers().size() == 1) {
            return settle(gid, Crowd.uidsIn(heard).stream().findFirst()).replaceWith(false);
        }
        if (crowd.fruitless() == MAX_FRUITLESS || settled.size() >= MAX_CARDS) {
            hopeless.add(gid);
        }
        return Asking.inTurn(leaving, this::move).replaceWith(!hopeless.contains(gid));
    }

    private Uni<Void> move(String uid) {
        return freeGid()
                .chain(gid -> new Session(link, Frame.ANY_CARD, Priority.OPERATOR)
                        .call(new SetGidByUid(uid, gid))
                        .chain(() -> new Session(link, gid, Priority.OPERATOR).call(new PingUid(uid)))
                        .chain(() -> settle(gid, Optional.of(uid))));
    }

    private Uni<Void> settle(int gid, Optional<String> uid) {
        settled.put(gid, uid);
        return new Session(link, gid, Priority.OPERATOR)
                .ask(new SetSearchable(false))
                .replaceWithVoid();
    }

    /** The lowest that no screen owns and no card answers to. */
    private Uni<Integer> freeGid() {
        int gid = IntStream.range(Frame.FACTORY_ADDRESS, Frame.ANY_CARD)
                .filter(candidate -> Frame.isGid(candidate) && !taken.contains(candidate))
                .findFirst()
                .orElseThrow(
                        () -> Refusals.permanent("cannot be given a GID, as none is free. Check the bus for noise."));
        taken.add(gid);
        return overhear(gid, new Ping())
                .chain(heard -> heard.isSilence() ? Uni.createFrom().item(gid) : freeGid());
    }

    private Uni<Outcome> describeAll() {
        List<Map.Entry<Integer, Optional<String>>> cards = List.copyOf(settled.entrySet());
        return Session.each(
                        cards.size(),
                        i -> Fc4Finder.describe(
                                link, cards.get(i).getKey(), cards.get(i).getValue()))
                .map(found -> new Outcome(found, silences == SILENCES));
    }

    private Uni<Overheard> overhear(int gid, Request<?> request) {
        return Uni.createFrom()
                .item(() -> Session.frame(gid, request))
                .chain(sent -> link.overhear(Fc4Framing.INSTANCE.encode(sent), Priority.POLL)
                        .map(heard -> Overheard.of(sent, heard)));
    }

    private static Uni<Void> repeat(Supplier<Uni<? extends Boolean>> step) {
        return Multi.createBy()
                .repeating()
                .<Boolean>uni(step)
                .whilst(more -> more)
                .onItem()
                .ignoreAsUni();
    }
}
