package io.signfleet.drivers.bxk;

import io.signfleet.protocol.bxk.CardFile;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.PictureLibrary;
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
    static final FileName FIRST = FileName.program(0);

    private Naming() {}

    /** All names that we use. */
    static List<FileName> all() {
        return IntStream.range(0, CardType.MAX_PROGRAMS)
                .mapToObj(FileName::program)
                .toList();
    }

    /**
     * The files of these programs, each after its library if it has one.
     *
     * @param programs distinct, and no more than a card holds
     */
    static List<CardFile> files(List<Composition> programs, Inventory held) {
        Map<Integer, FileName> names = new HashMap<>();
        List<Bytes> digests = programs.stream()
                .map(program -> Inventory.digestOf(program.fileBody(FIRST)))
                .toList();
        for (int i = 0; i < programs.size(); i++) {
            boolean namesItsLibrary = !programs.get(i).pictures().isEmpty();
            for (Inventory.Item item : held.programs()) {
                Bytes digest =
                        namesItsLibrary ? Inventory.digestOf(programs.get(i).fileBody(item.name())) : digests.get(i);
                if (digest.equals(item.digest())) {
                    names.put(i, item.name());
                }
            }
        }
        List<CardFile> files = new ArrayList<>();
        for (int i = 0; i < programs.size(); i++) {
            FileName name = names.computeIfAbsent(
                    i, index -> firstFree(digests.get(index).get(0), names.values()));
            List<PictureLibrary.Picture> pictures = programs.get(i).pictures();
            if (!pictures.isEmpty()) {
                files.add(new PictureLibrary(pictures).toFile(Libraries.of(name)));
            }
            files.add(new CardFile(CardFile.PROGRAM, name, programs.get(i).fileBody(name)));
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
