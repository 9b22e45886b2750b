package io.signfleet.drivers.bxk;

import static io.signfleet.protocol.wire.Wire.FLAG;
import static io.signfleet.protocol.wire.Wire.REST;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.bxk.CardError;
import io.signfleet.protocol.bxk.DisplayCommands.LockProgram;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.SystemCommands.Status;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import io.smallrye.mutiny.Uni;
import java.util.Optional;

/**
 * Whose lock a card may have. Its status does not tell.
 *
 * @param ours whether we may have locked a program for its turn
 * @param file the digest of the file that the operator holds; empty if there is no hold, or its program has no file
 * @param tickers the digest of that program's tickers; empty only if there is no hold
 */
record Locking(boolean ours, Bytes file, Bytes tickers) {
    static final Locking NONE = new Locking(false, Bytes.EMPTY, Bytes.EMPTY);

    static final Layout<Locking> LAYOUT = Layout.of(Locking.class)
            .field("ours", FLAG)
            .field("file", Wire.sized(U8, REST))
            .field("tickers", Wire.sized(U8, REST))
            .build();

    /** Locks or unlocks in RAM, and gives whether the card has that program. */
    static Uni<Boolean> set(Session session, FileName program, boolean locked) {
        return session.ask(new LockProgram(false, locked, program)).map(reply -> {
            if (reply.error() != CardError.NONE && reply.error() != CardError.NO_SUCH_FILE) {
                throw Refusals.of(reply.error());
            }
            return reply.error() == CardError.NONE;
        });
    }

    boolean holdsFile() {
        return file.length() > 0;
    }

    Locking withOurs(boolean maybe) {
        return new Locking(maybe, file, tickers);
    }

    /** Where the card takes the turns, a power cut ends the operator's hold. Another program playing gives that away. */
    Locking seenIn(Status status, Inventory inventory) {
        Optional<Inventory.Item> playing = status.playing().flatMap(inventory::named);
        return !ours && playing.filter(item -> !item.digest().equals(file)).isPresent() ? NONE : this;
    }
}
