package io.signfleet.drivers.fc4;

import static java.util.Objects.requireNonNull;

import io.signfleet.content.Pixels;
import io.signfleet.drivers.support.Asking;
import io.signfleet.protocol.fc4.BmpFile;
import io.signfleet.protocol.fc4.CardError;
import io.signfleet.protocol.fc4.PictureCommands.CountPictures;
import io.signfleet.protocol.fc4.PictureCommands.DeletePicture;
import io.signfleet.protocol.fc4.PictureCommands.FindPicture;
import io.signfleet.protocol.fc4.PictureCommands.PictureId;
import io.signfleet.protocol.fc4.PictureCommands.PictureInfo;
import io.signfleet.protocol.fc4.PictureCommands.ReadPictureId;
import io.signfleet.protocol.fc4.PictureCommands.ReadPictureInfo;
import io.signfleet.protocol.fc4.SystemCommands.ReadFreeFlash;
import io.signfleet.protocol.fc4.Transfer;
import io.smallrye.mutiny.Uni;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The pictures that we store for programs. A card reads back only a picture's header, so ours carry a mark and the
 * CRC-32 of their content where a BMP file has its resolution.
 *
 * @param ours the header of each, by its id
 * @param wanted the id of each picture that is needed, whether or not it is there yet
 */
record Pictures(Map<Integer, PictureInfo> ours, Map<BmpFile, Integer> wanted) {
    /** Ids from here on are for programs, and those below for operators. */
    static final int FIRST_ID = 60_000;

    static final Pictures NONE = new Pictures(Map.of(), Map.of());

    /** Each delivery reads the header of every one, so no more are kept for programs that come and go. */
    private static final int MAX_KEPT = 128;

    /** What a file may take beyond its pixels: its header, and the rest of its last cluster. */
    private static final int SLACK_BYTES = 8192;

    private static final int LAST_ID = 0xFFFE;
    private static final int MARK = 0x5346_4C54;

    static BmpFile marked(Pixels pixels) {
        BmpFile plain = BmpFile.of(pixels.width(), pixels.height(), pixels::get);
        PictureInfo info = plain.info();
        int crc = (int) Transfer.crc(BmpFile.CODEC.encode(plain));
        return new BmpFile(
                new PictureInfo(
                        info.width(), info.height(), info.bitsPerPixel(), 0, info.imageBytes(), MARK, crc, 0, 0),
                plain.palette(),
                plain.pixels());
    }

    static Uni<List<Integer>> ids(Session session) {
        return session.call(new CountPictures())
                .chain(all -> Session.each(
                        all.count(), i -> session.call(new ReadPictureId(i)).map(PictureId::picture)));
    }

    /** Looks at what the card has, and picks an id for each picture that it lacks. */
    static Uni<Pictures> survey(Session session, List<BmpFile> needed) {
        Map<Integer, PictureInfo> ours = new TreeMap<>();
        return ids(session)
                .call(ids -> Asking.inTurn(
                        ids.stream().filter(id -> id >= FIRST_ID).toList(),
                        id -> session.find(new ReadPictureInfo(id))
                                .invoke(info -> info.filter(read -> read.xPixelsPerMetre() == MARK)
                                        .ifPresent(read -> ours.put(id, read)))))
                .map(ids -> new Pictures(ours, assign(needed, ours, Set.copyOf(ids))));
    }

    int idOf(BmpFile picture) {
        return requireNonNull(wanted.get(picture));
    }

    boolean has(BmpFile picture) {
        return ours.containsValue(picture.info());
    }

    /** The same, where just these are still needed. */
    Pictures only(List<BmpFile> needed) {
        return new Pictures(ours, needed.stream().collect(Collectors.toMap(picture -> picture, this::idOf)));
    }

    List<BmpFile> missing() {
        return wanted.keySet().stream().filter(picture -> !has(picture)).toList();
    }

    /** Whether the missing ones fit beside all that are there. */
    Uni<Boolean> haveRoom(Session session) {
        List<BmpFile> missing = missing();
        if (missing.isEmpty() || ours.size() + missing.size() > MAX_KEPT) {
            return Uni.createFrom().item(missing.isEmpty());
        }
        long bytes = missing.stream()
                .mapToLong(picture -> picture.pixels().length() + SLACK_BYTES)
                .sum();
        return session.call(new ReadFreeFlash()).map(free -> free.bytes() >= bytes);
    }

    Uni<Void> deleteUnwanted(Session session) {
        List<Integer> stale =
                ours.keySet().stream().filter(id -> !wanted.containsValue(id)).toList();
        return Asking.inTurn(stale, id -> session.delete(new DeletePicture(id)));
    }

    Uni<Void> storeMissing(Session session) {
        return Asking.inTurn(missing(), picture -> store(session, idOf(picture), picture, percent -> {}));
    }

    static Uni<Void> store(Session session, int id, BmpFile picture, IntConsumer progress) {
        return FileTransfer.send(session, Transfer.picture(id, picture), Optional.of(new DeletePicture(id)), progress)
                .call(() -> session.call(new FindPicture(id)));
    }

    private static Map<BmpFile, Integer> assign(
            List<BmpFile> needed, Map<Integer, PictureInfo> ours, Set<Integer> taken) {
        Map<PictureInfo, Integer> present = new HashMap<>();
        ours.forEach((id, info) -> present.putIfAbsent(info, id));
        Iterator<Integer> free = IntStream.rangeClosed(FIRST_ID, LAST_ID)
                .filter(id -> !taken.contains(id))
                .iterator();
        Map<BmpFile, Integer> ids = new LinkedHashMap<>();
        for (BmpFile picture : needed) {
            Integer id = present.get(picture.info());
            if (id == null && !free.hasNext()) {
                throw Refusals.of(CardError.NO_SPACE);
            }
            ids.put(picture, id == null ? free.next() : id);
        }
        return ids;
    }
}
