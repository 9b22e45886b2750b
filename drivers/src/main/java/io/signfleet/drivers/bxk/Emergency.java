package io.signfleet.drivers.bxk;

import io.signfleet.drivers.bxk.Inventory.Item;
import io.signfleet.protocol.bxk.CardError;
import io.signfleet.protocol.bxk.CardFile;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.DisplayCommands.UpdateDynamicAreas;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.PictureLibrary;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.function.Supplier;

/**
 * A text that covers all else from RAM. It is kept apart from the {@link Inventory}, as it leaves a card's programs as
 * they are, whoever wrote them.
 */
final class Emergency {
    /** Starts its part of a card's memory. Base 64 has no such character. */
    static final String MARK = "!";

    private static final String IN_RAM = MARK;

    /** Is followed by the library's digest once that is whole. */
    private static final String WITH_LIBRARY = MARK + "T";

    /** What of it the card may have; empty for nothing. */
    private volatile String memory = "";

    private volatile boolean confirmed;

    boolean isBegun() {
        return !memory.isEmpty();
    }

    boolean isConfirmed() {
        return confirmed;
    }

    String memory() {
        return memory;
    }

    void restore(String earlier) {
        memory = earlier;
        confirmed = false;
    }

    /**
     * Puts the text up, and gives what keeps it there.
     *
     * @param makeRoom frees flash, if its pictures find none
     */
    Uni<Rota> begin(
            Session session, Scene scene, Composition text, Supplier<PictureBlock> drawn, Supplier<Uni<?>> makeRoom) {
        confirmed = false;
        memory = isBegun() ? memory : IN_RAM;
        Uni<Rota> asPictures = Uni.createFrom().deferred(() -> {
            PictureBlock block = drawn.get();
            CardFile library =
                    new PictureLibrary(block.pictures().stream().distinct().toList()).toFile(Libraries.EMERGENCY);
            return store(session, scene.type(), library)
                    .onFailure(failure -> Refusals.is(failure, CardError.MEMORY_FULL))
                    .recoverWithUni(() -> makeRoom.get().chain(() -> store(session, scene.type(), library)))
                    .chain(() -> cover(session, scene, Spread.of(block, scene.type())));
        });
        return Spread.of(text)
                .map(parts -> cover(session, scene, parts)
                        .onFailure(failure -> Refusals.is(failure, CardError.NO_SUCH_FONT))
                        .recoverWithUni(asPictures))
                .orElse(asPictures)
                .invoke(() -> confirmed = true);
    }

    /** Takes away the text and its pictures, and nothing else. */
    Uni<Void> end(Session session) {
        confirmed = false;
        List<FileName> library = memory.startsWith(WITH_LIBRARY) ? List.of(Libraries.EMERGENCY) : List.of();
        return session.change(
                        UpdateDynamicAreas.deleteAll(),
                        status -> status.dynamicAreas().isEmpty(),
                        "the end of the emergency")
                .invoke(() -> memory = library.isEmpty() ? memory : WITH_LIBRARY)
                .chain(() -> session.deleteEach(library))
                .invoke(() -> memory = "");
    }

    private static Uni<Rota> cover(Session session, Scene scene, List<List<Source>> parts) {
        var rota = new Rota(
                new Playlist(parts.stream().map(Playlist.Entry::covering).toList(), true), scene, 0);
        return rota.send(session).replaceWith(rota);
    }

    /** Firmware that reads nothing back gets it again, as the card may have been swapped. */
    private Uni<Void> store(Session session, CardType type, CardFile library) {
        Item item = Item.of(library);
        String whole = WITH_LIBRARY + item.digest();
        var readBack = new ReadBack(session);
        Uni<Boolean> there = memory.equals(whole)
                ? readBack.compare(item.info()).map(ReadBack.Verdict.SAME::equals)
                : Uni.createFrom().item(false);
        return there.chain(found -> {
            if (found) {
                return Uni.createFrom().voidItem();
            }
            memory = WITH_LIBRARY;
            return new Transfer(session, type, readBack, library).run().invoke(() -> memory = whole);
        });
    }
}
