package io.signfleet.drivers.fc4;

import io.signfleet.protocol.fc4.CardError;
import io.signfleet.protocol.fc4.Request;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;

/** Sends a file's packets with nothing between them. The card checks the whole by the CRC-32 in the last. */
final class FileTransfer {
    private static final int MAX_STARTS = 3;

    /** How many packets in a row may be out of sequence before it cannot be lost replies any more. */
    private static final int MAX_DOUBTS = 3;

    private final Session session;
    private final List<? extends Request<?>> packets;
    private final Optional<Request<?>> delete;
    private final IntConsumer progress;
    private int next;
    private int starts = 1;
    private int doubts;
    private int percent = -1;

    private FileTransfer(
            Session session, List<? extends Request<?>> packets, Optional<Request<?>> delete, IntConsumer progress) {
        this.session = session;
        this.packets = packets;
        this.delete = delete;
        this.progress = progress;
    }

    /** @param delete makes way if the card says that the file exists */
    static Uni<Void> send(
            Session session, List<? extends Request<?>> packets, Optional<Request<?>> delete, IntConsumer progress) {
        return session.alone(own -> new FileTransfer(own, packets, delete, progress).run());
    }

    private Uni<Void> run() {
        return Multi.createBy()
                .repeating()
                .uni(this::step)
                .whilst(more -> more)
                .onItem()
                .ignoreAsUni();
    }

    private Uni<Boolean> step() {
        return session.ask(packets.get(next)).call(reply -> take(reply.error())).map(reply -> next < packets.size());
    }

    private Uni<Void> take(CardError error) {
        // A packet that is repeated after a lost reply is out of sequence. If it is missing instead, so is the next.
        boolean perhapsRepeated =
                error == CardError.SEQUENCE && next > 0 && next < packets.size() - 1 && doubts < MAX_DOUBTS;
        if (error == CardError.NONE || perhapsRepeated) {
            doubts = perhapsRepeated ? doubts + 1 : 0;
            advance();
            return Uni.createFrom().voidItem();
        }
        boolean inTheWay = error == CardError.EXISTS && delete.isPresent();
        if (starts == MAX_STARTS || !(inTheWay || Refusals.breaksTransfer(error))) {
            throw Refusals.of(error);
        }
        starts++;
        next = 0;
        return inTheWay
                ? session.delete(delete.orElseThrow())
                : Uni.createFrom().voidItem();
    }

    private void advance() {
        next++;
        int reached = 100 * next / packets.size();
        if (reached > percent) {
            percent = reached;
            progress.accept(reached);
        }
    }
}
