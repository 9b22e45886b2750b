package io.signfleet.drivers.bxk;

import io.signfleet.protocol.bxk.FileCommands.FileInfo;
import io.signfleet.protocol.bxk.FileCommands.ReadFileInfo;
import io.signfleet.protocol.bxk.Reply;
import io.smallrye.mutiny.Uni;

/** Asks a card for the length and CRC of its files, until it turns out not to know that request. */
final class ReadBack {
    enum Verdict {
        SAME,
        /** Missing, or with other content. */
        DIFFERENT,
        CANNOT_TELL
    }

    private final Session session;
    private boolean possible = true;

    ReadBack(Session session) {
        this.session = session;
    }

    /** For a file whose CRC we do not know. */
    static ReadBack never(Session session) {
        var readBack = new ReadBack(session);
        readBack.possible = false;
        return readBack;
    }

    boolean isPossible() {
        return possible;
    }

    Uni<Verdict> compare(FileInfo expected) {
        if (!possible) {
            return Uni.createFrom().item(Verdict.CANNOT_TELL);
        }
        return session.askIfKnown(new ReadFileInfo(expected.name()))
                .map(reply -> reply.map(known -> judge(known, expected)).orElseGet(this::giveUp));
    }

    private Verdict judge(Reply reply, FileInfo expected) {
        return switch (reply.error()) {
            case NONE -> reply.equals(expected) ? Verdict.SAME : Verdict.DIFFERENT;
            case NO_SUCH_FILE -> Verdict.DIFFERENT;
            default -> throw Refusals.of(reply.error());
        };
    }

    private Verdict giveUp() {
        possible = false;
        return Verdict.CANNOT_TELL;
    }
}
