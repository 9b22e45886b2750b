package io.signfleet.drivers.fc4;

import io.signfleet.content.Colors;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.CardException.Kind;
import io.signfleet.drivers.Finder;
import io.signfleet.drivers.Sighting;
import io.signfleet.protocol.fc4.AddressCommands.ReadUid;
import io.signfleet.protocol.fc4.AddressCommands.Uid;
import io.signfleet.protocol.fc4.Fc4Framing;
import io.signfleet.protocol.fc4.Frame;
import io.signfleet.protocol.fc4.LinkCommands.Port;
import io.signfleet.protocol.fc4.LinkCommands.ReadPort;
import io.signfleet.protocol.fc4.PanelCommands.ReadScan;
import io.signfleet.protocol.fc4.PanelCommands.ReadSize;
import io.signfleet.protocol.fc4.PanelCommands.Scan;
import io.signfleet.protocol.fc4.SystemCommands.ReadVersion;
import io.signfleet.transport.Link;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.Optional;
import java.util.OptionalInt;

/** Finds FC4 cards. Its frames start with AA A5, and so mean nothing to other families. */
final class Fc4Finder implements Finder {
    /** The reply to a search names no port, so the beacon asks for that, and the rest is asked there. */
    private static final Frame BEACON = Frame.to(Frame.ANY_CARD, 0, new ReadPort());

    @Override
    public OptionalInt tcpPort() {
        return OptionalInt.of(Port.DEFAULT);
    }

    @Override
    public Optional<Beacon> beacon() {
        return Optional.of(new Beacon(
                Port.DEFAULT,
                Fc4Framing.INSTANCE.encode(BEACON),
                heard -> Overheard.of(BEACON, heard).answers().stream()
                        .filter(answer -> Frame.isGid(answer.gid()))
                        .map(answer -> new Finder.Answer(
                                bare(answer.gid(), Optional.empty()),
                                answer.reply() instanceof Port port && port.port() != 0 ? port.port() : Port.DEFAULT))
                        .findFirst()));
    }

    @Override
    public Uni<Optional<Sighting>> describe(Link link, OptionalInt address) {
        return new Session(link, address.orElse(Frame.ANY_CARD), Priority.POLL)
                .answer(new ReadUid())
                .chain(answer -> describe(
                        link,
                        answer.gid(),
                        answer.reply() instanceof Uid uid ? Optional.of(uid.uid()) : Optional.empty()))
                .map(Optional::of)
                .onFailure(CardException.class)
                .recoverWithItem(Optional.empty());
    }

    @Override
    public Multi<Sighting> searchBus(Bus bus) {
        return bus.withLink(link -> new BusSearch(link, bus).run()).onItem().transformToMulti(outcome -> {
            Multi<Sighting> found = Multi.createFrom().iterable(outcome.found());
            return outcome.complete()
                    ? found
                    : found.onCompletion()
                            .failWith(
                                    () -> new CardException(
                                            Kind.TEMPORARY,
                                            "replies on " + bus.address()
                                                    + " keep garbling each other. Connect new cards a few at a time, and search again."));
        });
    }

    /** A card that is off, or in silent mode, tells no more than it has already. */
    static Uni<Sighting> describe(Link link, int gid, Optional<String> uid) {
        var session = new Session(link, gid, Priority.OPERATOR);
        return session.call(new ReadSize())
                .chain(size -> session.find(new ReadScan())
                        .chain(scan -> session.find(new ReadVersion())
                                .map(version -> new Sighting(
                                        Fc4Model.NAME,
                                        gid,
                                        uid,
                                        OptionalInt.of(size.width()),
                                        OptionalInt.of(size.height()),
                                        scan.map(Fc4Finder::colorsOf),
                                        version.map(read -> "%08X".formatted(read.software()))))))
                .onFailure(CardException.class)
                .recoverWithItem(bare(gid, uid));
    }

    private static Colors colorsOf(Scan scan) {
        return switch (scan.colors()) {
            case MONO -> Colors.MONO;
            case RED_GREEN -> Colors.RED_GREEN;
            case RGB, VIRTUAL_RGB -> Colors.RGB;
        };
    }

    private static Sighting bare(int gid, Optional<String> uid) {
        return new Sighting(
                Fc4Model.NAME, gid, uid, OptionalInt.empty(), OptionalInt.empty(), Optional.empty(), Optional.empty());
    }
}
