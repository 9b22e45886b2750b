package io.signfleet.drivers.bx6;

import io.signfleet.drivers.CardException;
import io.signfleet.drivers.Finder;
import io.signfleet.drivers.Sighting;
import io.signfleet.protocol.bx6.Bx6Framing;
import io.signfleet.protocol.bx6.Frame;
import io.signfleet.protocol.bx6.NetworkCommands;
import io.signfleet.protocol.bx6.SystemCommands;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.transport.Link;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.util.Optional;
import java.util.OptionalInt;

/** It sends only under BX-6's own headers. Read as BX-K's or BX-Y's, they have the wrong length and no command. */
final class Bx6Finder implements Finder {
    private static final int TCP_PORT = 5005;

    @Override
    public OptionalInt tcpPort() {
        return OptionalInt.of(TCP_PORT);
    }

    @Override
    public Optional<Beacon> beacon() {
        Frame search = Frame.to(Frame.ANY_CARD, Frame.ANY_DEVICE, Frame.UNNUMBERED, new NetworkCommands.Search());
        return Optional.of(
                new Beacon(NetworkCommands.Search.UDP_PORT, Bx6Framing.HOST.encode(search), Bx6Finder::answerIn));
    }

    @Override
    public Uni<Optional<Sighting>> describe(Link link, OptionalInt address) {
        var session = new Session(link, Frame.ANY_DEVICE, address.orElse(Frame.ANY_CARD), Clock.systemUTC());
        return session.call(new SystemCommands.Ping(), Priority.POLL)
                .chain(reply -> reply instanceof SystemCommands.Identity card
                        ? describe(card, session)
                        : session.call(new NetworkCommands.Search(), Priority.OPERATOR)
                                .map(found -> Sightings.of(found.profile(), found.barcode())))
                .onFailure(CardException.class)
                .recoverWithItem(Optional.empty());
    }

    /** The barcode is optional in the answer to a ping, and always in the status. */
    private static Uni<Optional<Sighting>> describe(SystemCommands.Identity card, Session session) {
        Uni<String> barcode = card.barcode()
                .map(known -> Uni.createFrom().item(known))
                .orElseGet(() -> session.call(new SystemCommands.ReadStatus(), Priority.OPERATOR)
                        .map(SystemCommands.Status::barcode)
                        .onFailure(CardException.class)
                        .recoverWithItem(""));
        return barcode.map(text -> Sightings.of(card.profile(), text));
    }

    private static Optional<Answer> answerIn(Bytes datagram) {
        return Sightings.replyIn(datagram, NetworkCommands.Found.class)
                .flatMap(found -> Sightings.of(found.profile(), found.barcode())
                        .map(card -> new Answer(card, found.network().port())));
    }
}
