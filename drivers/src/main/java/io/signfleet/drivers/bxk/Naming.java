package io.signfleet.drivers.bxk;

import io.signfleet.protocol.bxk.CardFile;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.wire.Bytes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Picks the file name for each program. A program keeps the name that it has on the card. A new one is named after its
 * content, so that it is found again when our memory is lost, and so that a card which reads back no CRC still gives
 * itself away, by the name in its status, when it plays something else.
 */
final class Naming {
    private Naming() {}

    /** All names that we use. */
    static List<FileName> all() {
        return IntStream.range(0, CardType.MAX_PROGRAMS)
                .mapToObj(FileName::program)
                .toList();
    }

    /** @param bodies distinct, and no more than a card holds */
    static List<CardFile> files(List<Bytes> bodies, Inventory held) {
        Map<Bytes, FileName> names = new HashMap<>();
        List<Bytes> digests = bodies.stream().map(Inventory::digestOf).toList();
        held.items().stream()
                .filter(item -> digests.contains(item.digest()))
                .forEach(item -> names.put(item.digest(), item.name()));
        List<CardFile> files = new ArrayList<>();
        for (int i = 0; i < bodies.size(); i++) {
            FileName name = names.computeIfAbsent(digests.get(i), digest -> firstFree(digest.get(0), names.values()));
            files.add(new CardFile(CardFile.PROGRAM, name, bodies.get(i)));
        }
        return files;
    }

    private static FileName firstFree(int from, Collection<FileName> taken) {
        return IntStream.range(from, from + CardType.MAX_PROGRAMS)
                .mapToObj(number -> FileName.program(number % CardType.MAX_PROGRAMS))
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }
}
