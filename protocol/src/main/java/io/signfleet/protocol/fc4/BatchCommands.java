package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.wire.Wire.FLAG;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U32;
import static io.signfleet.protocol.wire.Wire.U32_FULL;
import static io.signfleet.protocol.wire.Wire.U8;

import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import java.time.Duration;
import java.util.Optional;

/** The {@link BatchFile}s in flash. */
public final class BatchCommands {
    private BatchCommands() {}

    public record CountBatches() implements Request<BatchCount> {
        static final Layout<CountBatches> LAYOUT = Layout.of(CountBatches.class).build();
    }

    public record BatchCount(int count) implements Reply {
        static final Layout<BatchCount> LAYOUT =
                Layout.of(BatchCount.class).field("count", U8).build();
    }

    public record ReadBatchName(int index) implements Request<BatchName> {
        static final Layout<ReadBatchName> LAYOUT =
                Layout.of(ReadBatchName.class).field("index", U8).build();
    }

    public record BatchName(String name) implements Reply {
        static final Layout<BatchName> LAYOUT =
                Layout.of(BatchName.class).field("name", BatchNames.ONE).build();
    }

    /**
     * Reads a file back in the packets that wrote it. No offset asks for the {@link Transfer.Start}, and the file's size as
     * the offset for the {@link Transfer.End}.
     */
    public record ReadBatch(Optional<Integer> offset, String name) implements Request<BatchPart> {
        static final Layout<ReadBatch> LAYOUT = Layout.of(ReadBatch.class)
                .field("offset", Fields.unless(U32_FULL, Transfer.START_MARK, U32))
                .field("name", BatchNames.ONE)
                .build();
    }

    public record BatchPart(Transfer.Packet packet) implements Reply {
        static final Layout<BatchPart> LAYOUT =
                Layout.of(BatchPart.class).field("packet", Transfer.PACKET).build();
    }

    /** Refused if the file is not there. */
    public record FindBatch(String name) implements Request.Acknowledged {
        static final Layout<FindBatch> LAYOUT =
                Layout.of(FindBatch.class).field("name", BatchNames.ONE).build();
    }

    /** One packet of a {@link Transfer#batch}. Only the first has the name, and is refused if the name is taken. */
    public record WriteBatch(Transfer.Packet packet, Optional<String> name)
            implements Request.Acknowledged, Transfer.Carrier {
        static final Layout<WriteBatch> LAYOUT = Layout.of(WriteBatch.class)
                .field("packet", Transfer.PACKET)
                .field("name", Wire.trailing(BatchNames.ONE))
                .build();

        public WriteBatch {
            Transfer.requireOnlyAtStart("name", name, packet);
        }
    }

    public record DeleteBatch(String name) implements Request.Acknowledged {
        static final Layout<DeleteBatch> LAYOUT =
                Layout.of(DeleteBatch.class).field("name", BatchNames.ONE).build();
    }

    public record RenameBatch(String from, String to) implements Request.Acknowledged {
        static final Layout<RenameBatch> LAYOUT = Layout.of(RenameBatch.class)
                .field("from", BatchNames.ONE)
                .field("to", BatchNames.ONE)
                .build();
    }

    public record RunBatch(String name) implements Request.Acknowledged {
        static final Layout<RunBatch> LAYOUT =
                Layout.of(RunBatch.class).field("name", BatchNames.ONE).build();
    }

    /** Without a loop it stops the channel, and a card ignores whatever else was sent. */
    public record LoopBatch(int channel, Optional<Loop> loop) implements Request.Acknowledged {
        static final Layout<LoopBatch> LAYOUT = Layout.of(LoopBatch.class)
                .field("channel", Wire.range(U8, 0, 3))
                .field("loop", Wire.flagged(FLAG, Loop.LAYOUT))
                .ignoreRest()
                .build();
    }

    /**
     * A file that runs one command at a time.
     *
     * @param period from one command to the next, in steps of 10 ms
     * @param repeats how often it runs after the first time, or {@link Effects#FOREVER}
     */
    public record Loop(Duration period, int repeats, String name) {
        static final Layout<Loop> LAYOUT = Layout.of(Loop.class)
                .field("period", Times.TICKS_8)
                .field("repeats", U16)
                .field("name", BatchNames.ONE)
                .build();
    }
}
