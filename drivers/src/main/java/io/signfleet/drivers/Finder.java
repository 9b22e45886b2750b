package io.signfleet.drivers;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.transport.Link;
import io.signfleet.transport.LinkAddress;
import io.signfleet.transport.Links;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * Finds one family's cards. Whatever it sends must be harmless to a card of any family, as the same code can be a
 * query on one and a deletion on another.
 */
public interface Finder {
    /**
     * A search by UDP.
     *
     * @param read makes sense of one reply, and is empty for anything else
     */
    record Beacon(int port, Bytes request, Function<Bytes, Optional<Answer>> read) {}

    /** A reply to a beacon, and the TCP port that the card says it listens on. */
    record Answer(Sighting sighting, int tcpPort) {}

    /** Where its cards listen as they leave the factory; absent if they have no network port. */
    OptionalInt tcpPort();

    Optional<Beacon> beacon();

    /**
     * Asks a card who it is. Silence, or a card of another family, gives empty and no failure. Its first request has
     * {@link Priority#POLL}, so that asking in vain is cheap.
     *
     * @param address empty for whichever card is alone on the link
     */
    Uni<Optional<Sighting>> describe(Link link, OptionalInt address);

    /** The cards on a bus. Unless a family knows better, each address is asked in turn. */
    default Multi<Sighting> searchBus(Bus bus) {
        return Multi.createFrom()
                .range(bus.firstAddress(), bus.lastAddress() + 1)
                .onItem()
                .transformToUniAndConcatenate(address -> bus.withLink(link -> describe(link, OptionalInt.of(address))))
                .flatMap(found -> Multi.createFrom().optional(found));
    }

    /**
     * A link with any number of cards on it.
     *
     * @param owners the addresses that screens of this family have on it, each with its card's identity where that is
     *     known. A search that hands out addresses leaves these to their cards, and gives them to no other.
     */
    record Bus(
            Links links,
            LinkAddress address,
            int firstAddress,
            int lastAddress,
            Map<Integer, Optional<String>> owners) {
        /** Each card gets a link of its own, so that silence at one address does not hold up the next. */
        public <T> Uni<T> withLink(Function<Link, Uni<T>> work) {
            return links.borrow(address, work);
        }
    }
}
