package io.signfleet.drivers.bxk;

import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.Finder;
import io.signfleet.drivers.Sighting;
import io.signfleet.drivers.support.Asking;
import io.signfleet.protocol.bxk.BxkFraming;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.Commands;
import io.signfleet.protocol.bxk.Frame;
import io.signfleet.protocol.bxk.NetworkCommands;
import io.signfleet.protocol.bxk.NetworkCommands.Heartbeat;
import io.signfleet.protocol.bxk.SetupCommands;
import io.signfleet.protocol.bxk.SetupCommands.Parameters;
import io.signfleet.protocol.bxk.SystemCommands;
import io.signfleet.protocol.bxk.SystemCommands.Status;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.transport.Link;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Finds BX-K cards. The first question is the status, which a BX-Y card, though framed alike, does not have. */
final class BxkFinder implements Finder {
    static final Bytes SEARCH =
            BxkFraming.INSTANCE.encode(Frame.to(Frame.ANY_CARD, Frame.ANY_DEVICE, new NetworkCommands.Search()));

    private static final int TCP_PORT = 5005;

    @Override
    public OptionalInt tcpPort() {
        return OptionalInt.of(TCP_PORT);
    }

    @Override
    public Optional<Beacon> beacon() {
        return Optional.of(new Beacon(
                NetworkCommands.SEARCH_PORT, SEARCH, bytes -> heartbeatIn(bytes).map(BxkFinder::answerOf)));
    }

    @Override
    public Uni<Optional<Sighting>> describe(Link link, OptionalInt address) {
        int to = address.orElse(Frame.ANY_CARD);
        var session = new Session(link, Frame.ANY_DEVICE, to, Priority.OPERATOR);
        return new Session(link, Frame.ANY_DEVICE, to, Priority.POLL)
                .status()
                .chain(status -> describe(session, status))
                .map(Optional::of)
                .onFailure(CardException.class)
                .recoverWithItem(Optional.empty());
    }

    static Optional<Heartbeat> heartbeatIn(Bytes bytes) {
        List<Frame> frames = new ArrayList<>();
        BxkFraming.INSTANCE.decoder(frames::add).feed(bytes);
        return frames.stream().flatMap(frame -> heartbeatOf(frame).stream()).findFirst();
    }

    private static Optional<Heartbeat> heartbeatOf(Frame frame) {
        try {
            return Commands.REPLY.decode(frame.body()) instanceof Heartbeat heartbeat
                    ? Optional.of(heartbeat)
                    : Optional.empty();
        } catch (WireException somethingElse) {
            return Optional.empty();
        }
    }

    /** A heartbeat names no model. Only generation 6 adds its barcode. */
    private static Answer answerOf(Heartbeat heartbeat) {
        CardType likely = heartbeat.barcode().isPresent() ? CardType.BX_6K2 : CardType.BX_5MK1;
        return new Answer(
                sighting(likely, Frame.ANY_CARD, Identities.of(heartbeat), Optional.empty(), Optional.empty()),
                heartbeat.port());
    }

    private static Uni<Sighting> describe(Session session, Status status) {
        return session.enquire(new SetupCommands.ReadParameters())
                .chain(parameters ->
                        typeOf(session, parameters).chain(type -> describe(session, status, type, parameters)));
    }

    private static Uni<Sighting> describe(
            Session session, Status status, CardType type, Optional<Parameters> parameters) {
        int address = parameters
                .map(Parameters::address)
                .filter(own -> own <= BxkModel.MAX_ADDRESS)
                .orElse(session.address());
        // Newer firmware may ignore this question, so it gets one try.
        var hasty = new Session(session.link(), session.deviceType(), session.address(), Priority.POLL);
        return new Identities()
                .read(session, type, status)
                .chain(identity -> hasty.call(new SystemCommands.ReadFirmware())
                        .map(firmware -> Identities.clean(firmware.version()))
                        .onFailure(CardException.class)
                        .recoverWithItem(Optional.empty())
                        .map(firmware -> sighting(type, address, identity, parameters, firmware)));
    }

    /** A card that does not name its model gives it away by the device type that it listens to. */
    private static Uni<CardType> typeOf(Session session, Optional<Parameters> parameters) {
        Optional<CardType> named = parameters.flatMap(told -> Stream.of(CardType.values())
                .filter(type -> type.deviceType() == told.deviceType())
                .findFirst());
        if (named.isPresent()) {
            return Uni.createFrom().item(named.get());
        }
        // Generation 6 goes first, as it also listens to the types of generation 5.
        return Multi.createFrom()
                .iterable(Stream.of(CardType.values())
                        .sorted(Comparator.comparingInt(CardType::generation).reversed())
                        .toList())
                .select()
                .when(type -> new Session(session.link(), type.deviceType(), session.address(), Priority.POLL)
                        .ask(new SystemCommands.Ping())
                        .replaceWith(true)
                        .onFailure(CardException.class)
                        .recoverWithItem(failure -> !Asking.isSilence(failure)))
                .toUni()
                .replaceIfNullWith(CardType.BX_5K1);
    }

    private static Sighting sighting(
            CardType type,
            int address,
            Optional<String> identity,
            Optional<Parameters> parameters,
            Optional<String> firmware) {
        Optional<Parameters> panel = parameters.filter(told -> isSide(told.width()) && isSide(told.height()));
        return new Sighting(
                type.model(),
                address,
                identity,
                panel.stream().mapToInt(Parameters::width).findFirst(),
                panel.stream().mapToInt(Parameters::height).findFirst(),
                panel.map(told -> Colors.valueOf(told.colors().name())),
                firmware);
    }

    private static boolean isSide(int pixels) {
        return pixels >= 1 && pixels <= Panel.MAX_SIDE;
    }
}
