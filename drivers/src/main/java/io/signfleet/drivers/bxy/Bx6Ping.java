package io.signfleet.drivers.bxy;

import io.signfleet.protocol.bx6.Bx6Framing;
import io.signfleet.protocol.bx6.Frame;
import io.signfleet.protocol.bx6.SystemCommands;
import io.signfleet.transport.Exchange;
import io.signfleet.transport.Link;
import io.signfleet.transport.LinkException;
import io.signfleet.transport.Priority;
import io.smallrye.mutiny.Uni;
import java.util.Optional;
import java.util.OptionalInt;

/** Tells whether a BX-6 card would hear what is sent to an address. */
final class Bx6Ping {
    private Bx6Ping() {}

    /** Only silence means no. A reply that is garbled, or a link that breaks, is a failure. */
    static Uni<Boolean> isAnswered(Link link, OptionalInt address) {
        Frame ping =
                Frame.to(address.orElse(Frame.ANY_CARD), Frame.ANY_DEVICE, Frame.UNNUMBERED, new SystemCommands.Ping());
        var exchange = new Exchange<Frame, Boolean>(
                Bx6Framing.HOST, ping, heard -> heard.answers(ping) ? Optional.of(true) : Optional.empty());
        return link.send(exchange, Priority.POLL)
                .onFailure(failure -> failure instanceof LinkException e && e.kind() == LinkException.Kind.TIMEOUT)
                .recoverWithItem(false);
    }
}
