package io.signfleet.drivers.bxk;

import io.signfleet.drivers.bxk.ReadBack.Verdict;
import io.signfleet.drivers.support.Asking;
import io.signfleet.protocol.bxk.CardError;
import io.signfleet.protocol.bxk.CardFile;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.FileCommands.BlockWritten;
import io.signfleet.protocol.bxk.FileCommands.FileInfo;
import io.signfleet.protocol.bxk.FileCommands.StartWrite;
import io.signfleet.protocol.bxk.FileCommands.WriteBlock;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.Reply;
import io.signfleet.protocol.wire.Bytes;
import io.smallrye.mutiny.Uni;
import java.util.function.IntConsumer;
import java.util.function.Predicate;

/**
 * Writes one file. Every step is one request, so other work can use the link in between.
 *
 * <pre>
 * START -> BLOCK -> ... -> BLOCK -> VERIFY -> DONE     each block goes on from the address that the card names
 *   ^        |                        |
 *   +--------+------------------------+                a wrong CRC, or a card that has lost the file
 * </pre>
 */
final class Transfer {
    /** Every start erases flash, so there are few. */
    private static final int MAX_STARTS = 3;

    private enum Step {
        START,
        BLOCK,
        VERIFY,
        /** The card refused the last block as if it had no open file: it may have taken it before, and the reply got lost. */
        VERIFY_OR_RESTART,
        DONE
    }

    /** A file as it is sent, and as the card should describe it afterwards. */
    record Load(FileInfo info, Bytes bytes) {
        static Load of(CardFile file) {
            return new Load(new FileInfo(file.name(), file.length(), file.crc()), file.encode());
        }
    }

    private final Session session;
    private final CardType type;
    private final ReadBack readBack;
    private final Load load;

    private IntConsumer progress = percent -> {};
    private int reported;
    private int starts;
    private int address;
    private int furthest;
    private int stalls;

    /** Whether the start got no reply. */
    private boolean unsure;

    private Step step = Step.START;

    Transfer(Session session, CardType type, ReadBack readBack, CardFile file) {
        this(session, type, readBack, Load.of(file));
    }

    Transfer(Session session, CardType type, ReadBack readBack, Load load) {
        this.session = session;
        this.type = type;
        this.readBack = readBack;
        this.load = load;
    }

    /** For firmware, whose check values only the card can judge. */
    static Transfer unchecked(Session session, CardType type, FileName name, Bytes bytes) {
        return new Transfer(
                session, type, ReadBack.never(session), new Load(new FileInfo(name, bytes.length(), 0), bytes));
    }

    /** The listener hears each higher percentage once, up to 99. */
    Transfer reportingTo(IntConsumer listener) {
        progress = listener;
        return this;
    }

    /** Onbon's software sends 450 bytes to a buffer of 512. We keep that margin on the larger buffer too. */
    static int blockBytes(CardType type) {
        return type.bufferBytes() / 512 * 450;
    }

    Uni<Void> run() {
        return Uni.createFrom()
                .deferred(this::takeStep)
                .invoke(next -> step = next)
                .repeat()
                .until(next -> next == Step.DONE)
                .onItem()
                .ignoreAsUni();
    }

    private Uni<Step> takeStep() {
        return switch (step) {
            case START -> start();
            case BLOCK -> sendBlock();
            case VERIFY -> verify(verdict -> verdict != Verdict.DIFFERENT);
            case VERIFY_OR_RESTART -> verify(verdict -> verdict == Verdict.SAME);
            case DONE -> throw new IllegalStateException("A transfer runs once");
        };
    }

    /** A start that gets no reply is not simply repeated, which could erase twice. The first block tells if it arrived. */
    private Uni<Step> start() {
        starts++;
        address = 0;
        furthest = 0;
        stalls = 0;
        return session.call(new StartWrite(true, load.info.name(), load.info.length()), false)
                .replaceWithVoid()
                .onFailure(Asking::isSilence)
                .recoverWithUni(() -> Uni.createFrom().voidItem().invoke(() -> unsure = true))
                .replaceWith(Step.BLOCK);
    }

    private Uni<Step> sendBlock() {
        int size = blockBytes(type);
        int end = Math.min(address + size, load.bytes.length());
        boolean last = end == load.bytes.length();
        var block = new WriteBlock(load.info.name(), last, address / size, address, load.bytes.slice(address, end));
        return session.ask(block)
                .map(reply -> afterBlock(reply, last))
                .call(() -> stalls > 0
                        ? session.link().backOff(stalls)
                        : Uni.createFrom().voidItem());
    }

    private Step afterBlock(Reply reply, boolean last) {
        CardError error = reply.error();
        int named = reply instanceof BlockWritten written ? written.nextAddress() : -1;
        if (unsure) {
            unsure = false;
            if (error != CardError.NONE) {
                return restart(CardError.DOWNLOAD);
            }
            session.writes().incrementAndGet();
        }
        return switch (error) {
            case NONE -> last ? Step.VERIFY : goOnFrom(named, CardError.BLOCK_ADDRESS);
            case BUSY, FRAME_CHECK -> goOnFrom(named, error);
            case BLOCK_ADDRESS -> last && named <= 0 ? Step.VERIFY_OR_RESTART : goOnFrom(named, error);
            case DOWNLOAD, NO_SUCH_FILE -> last ? Step.VERIFY_OR_RESTART : restart(error);
            case FILE_CRC -> restart(error);
            default -> throw Refusals.of(error);
        };
    }

    private Step goOnFrom(int named, CardError cause) {
        int length = load.bytes.length();
        if (named == length) {
            return Step.VERIFY;
        }
        if (named < 0 || named > length) {
            return restart(cause);
        }
        stalls = named > furthest ? 0 : stalls + 1;
        furthest = Math.max(furthest, named);
        address = named;
        int percent = (int) (100L * named / length);
        if (percent > reported) {
            reported = percent;
            progress.accept(percent);
        }
        if (stalls == Asking.PATIENCE) {
            throw Refusals.of(cause);
        }
        return Step.BLOCK;
    }

    private Uni<Step> verify(Predicate<Verdict> enough) {
        return readBack.compare(load.info)
                .map(verdict -> enough.test(verdict) ? Step.DONE : restart(CardError.FILE_CRC));
    }

    private Step restart(CardError cause) {
        if (starts == MAX_STARTS) {
            throw Refusals.of(cause);
        }
        return Step.START;
    }
}
