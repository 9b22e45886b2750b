package io.signfleet.drivers.bxk;

import io.signfleet.drivers.bxk.Inventory.Item;
import io.signfleet.protocol.bxk.CardFile;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.wire.Bytes;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Picks file names. A file keeps the name that it has on the card. A new one is named after its content, so that it is
 * found again when our memory is lost, and so that a card which reads back no CRC still gives itself away, by the name
 * in its status, when it plays something else.
 */
final class Naming {
    private Naming() {}

    /** All names that we give to programs. */
    static List<FileName> all() {
        return IntStream.range(0, CardType.MAX_PROGRAMS)
                .mapToObj(FileName::program)
                .toList();
    }

    /** There must be a name that is not taken. */
    static CardFile program(Bytes body, Collection<FileName> taken) {
        return new CardFile(
                CardFile.PROGRAM,
                startingAt(body)
                        .filter(name -> !taken.contains(name))
                        .findFirst()
                        .orElseThrow(),
                body);
    }

    /**
     * Names each distinct library, for as long as there are names.
     *
     * @param bodies the most urgent first
     */
    static Map<Bytes, FileName> libraries(List<Bytes> bodies, List<Item> held) {
        List<Bytes> named =
                bodies.stream().distinct().limit(CardType.MAX_PROGRAMS).toList();
        Map<Bytes, FileName> names = new HashMap<>();
        for (Bytes body : named) {
            Bytes digest = Inventory.digestOf(body);
            held.stream()
                    .filter(item -> item.digest().equals(digest) && !item.name().equals(Libraries.WORDS))
                    .findFirst()
                    .ifPresent(item -> names.put(body, item.name()));
        }
        for (Bytes body : named) {
            if (!names.containsKey(body)) {
                names.put(
                        body,
                        startingAt(body)
                                .map(Libraries::of)
                                .filter(name -> !names.containsValue(name))
                                .findFirst()
                                .orElseThrow());
            }
        }
        return names;
    }

    private static Stream<FileName> startingAt(Bytes body) {
        int from = Inventory.digestOf(body).get(0);
        return IntStream.range(from, from + CardType.MAX_PROGRAMS)
                .mapToObj(number -> FileName.program(number % CardType.MAX_PROGRAMS));
    }
}
