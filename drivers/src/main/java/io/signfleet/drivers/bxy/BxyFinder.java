package io.signfleet.drivers.bxy;

import io.signfleet.drivers.CardException;
import io.signfleet.drivers.Finder;
import io.signfleet.drivers.Sighting;
import io.signfleet.protocol.bxk.Frame;
import io.signfleet.protocol.bxk.SystemCommands;
import io.signfleet.protocol.bxy.BxyFrames;
import io.signfleet.transport.Exchange;
import io.signfleet.transport.Link;
import io.signfleet.transport.LinkException;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import java.time.Clock;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A player's only query is A7 01, which deletes a BX-6 card's areas. So it is asked only of a card that has answered in
 * BX-K's frames and has ignored a ping in BX-6's. Both pings are A2 00, which harms no card, and a player refuses.
 */
final class BxyFinder implements Finder {
    private static final int MAX_ADDRESS = 0x7FFF;

    @Override
    public OptionalInt tcpPort() {
        return OptionalInt.empty();
    }

    @Override
    public Optional<Beacon> beacon() {
        return Optional.empty();
    }

    @Override
    public Uni<Optional<Sighting>> describe(Link link, OptionalInt address) {
        int asked = address.orElse(Frame.BROADCAST);
        return knock(link, asked)
                .chain(own -> Bx6Ping.isAnswered(link, address)
                        .chain(bx6 -> bx6 ? Uni.createFrom().item(Optional.<Sighting>empty()) : confirm(link, own)))
                .onFailure(failure -> failure instanceof LinkException || failure instanceof CardException)
                .recoverWithItem(Optional.empty());
    }

    /** The address of whoever answers a BX-K ping, or the one asked if the answer names none. */
    private static Uni<Integer> knock(Link link, int address) {
        Frame ping = Frame.to(address, Frame.ANY_DEVICE, new SystemCommands.Ping());
        var exchange = new Exchange<Frame, Integer>(BxyFrames.FRAMING, ping, heard -> {
            int named = heard.source() == Frame.HOST ? heard.destination() : heard.source();
            return BxyFrames.answers(heard, ping)
                    ? Optional.of(named <= MAX_ADDRESS ? named : address)
                    : Optional.empty();
        });
        return link.send(exchange.withRest(BxyFrames.COMMAND_GAP), Priority.POLL);
    }

    /** A BX-K card refuses this. */
    private static Uni<Optional<Sighting>> confirm(Link link, int address) {
        var player = new Sighting(
                BxyModel.NAME,
                address,
                Optional.empty(),
                OptionalInt.empty(),
                OptionalInt.empty(),
                Optional.empty(),
                Optional.empty());
        return new Session(link, address, Clock.systemUTC())
                .status(Priority.OPERATOR)
                .replaceWith(Optional.of(player));
    }
}
