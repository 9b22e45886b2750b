package io.signfleet.drivers.bxk;

import io.signfleet.drivers.CardException;
import io.signfleet.protocol.bxk.FileCommands.FileInfo;
import io.signfleet.protocol.bxk.FileCommands.ReadFileInfo;
import io.signfleet.protocol.bxk.Reply;
import io.signfleet.protocol.bxk.SystemCommands;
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

    boolean isPossible() {
        return possible;
    }

    Uni<Verdict> compare(FileInfo expected) {
        if (!possible) {
            return Uni.createFrom().item(Verdict.CANNOT_TELL);
        }
        // Old firmware may refuse the request or ignore it. A card that ignores it still answers a ping.
        return session.ask(new ReadFileInfo(expected.name()))
                .map(reply -> judge(reply, expected))
                .onFailure(failure -> failure instanceof CardException e && e.kind() == CardException.Kind.SILENT)
                .recoverWithUni(() -> session.call(new SystemCommands.Ping()).replaceWith(this::giveUp));
    }

    private Verdict judge(Reply reply, FileInfo expected) {
        return switch (reply.error()) {
            case NONE -> reply.equals(expected) ? Verdict.SAME : Verdict.DIFFERENT;
            case NO_SUCH_FILE -> Verdict.DIFFERENT;
            case UNKNOWN_COMMAND, UNKNOWN_GROUP -> giveUp();
            default -> throw Refusals.of(reply.error());
        };
    }

    private Verdict giveUp() {
        possible = false;
        return Verdict.CANNOT_TELL;
    }
}
