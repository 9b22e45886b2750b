package io.signfleet.protocol.bxk;

import static io.signfleet.protocol.wire.Wire.FLAG;
import static io.signfleet.protocol.wire.Wire.REST;
import static io.signfleet.protocol.wire.Wire.U16;
import static io.signfleet.protocol.wire.Wire.U32;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import java.util.List;

/** Writing, reading, checking and deleting the files in a card's flash. */
public final class FileCommands {
    private FileCommands() {}

    /** Opens a file for {@link WriteBlock}. The card checks here that it has room. */
    public record StartWrite(boolean overwrite, FileName name, int length) implements Request.Acknowledged {
        public static final Layout<StartWrite> LAYOUT = Layout.of(StartWrite.class)
                .reserved(2)
                .field("overwrite", FLAG)
                .field("name", FileName.CODEC)
                .field("length", U32)
                .build();
    }

    /** A part of the open file. After the last, the card checks the file's CRC, and deletes the file if it is wrong. */
    public record WriteBlock(FileName name, boolean last, int number, int address, Bytes data)
            implements Request<BlockWritten> {

        static final Layout<WriteBlock> LAYOUT = Layout.of(WriteBlock.class)
                .reserved(2)
                .field("name", FileName.CODEC)
                .field("last", FLAG)
                .field("number", U16)
                .lengthOf("data", U16)
                .field("address", U32)
                .field("data", REST)
                .build();

        @Override
        public Class<BlockWritten> replyType() {
            return BlockWritten.class;
        }
    }

    /** Names the address that the card expects next, also when it refused the block. */
    public record BlockWritten(@Override CardError error, int nextAddress) implements Reply {
        public static final Layout<BlockWritten> LAYOUT = Layout.of(BlockWritten.class)
                .field("error", CardError.CODEC)
                .reserved(2)
                .field("nextAddress", U32)
                .build();
    }

    /** Older firmware does not know this request. */
    public record ReadFileInfo(FileName name) implements Request<FileInfo> {
        static final Layout<ReadFileInfo> LAYOUT = Layout.of(ReadFileInfo.class)
                .reserved(2)
                .field("name", Wire.sized(U16, FileName.CODEC))
                .build();

        @Override
        public Class<FileInfo> replyType() {
            return FileInfo.class;
        }
    }

    /** A stored file's length, and the CRC that ends it. */
    public record FileInfo(FileName name, int length, int crc) implements Reply {
        // The manual gives 12 as the length of ten bytes of fields, so it is not relied on.
        static final Layout<FileInfo> LAYOUT = Layout.of(FileInfo.class)
                .fixed("error", CardError.CODEC, CardError.NONE)
                .reserved(2)
                .fixed("dataLength", U16, 12)
                .field("name", FileName.CODEC)
                .field("length", U32)
                .field("crc", U16)
                .ignoreRest()
                .build();
    }

    /** Deletes files of any kind by name. With no names it deletes every program, and leaves the fonts. */
    public record DeleteFiles(List<FileName> names) implements Request.Acknowledged {
        static final Layout<DeleteFiles> LAYOUT = Layout.of(DeleteFiles.class)
                .reserved(2)
                .field("names", Wire.list(U16, FileName.CODEC))
                .build();

        public static DeleteFiles allPrograms() {
            return new DeleteFiles(List.of());
        }
    }

    /** Erases every file, the fonts too. */
    public record Format() implements Request.Acknowledged {
        static final Layout<Format> LAYOUT = Layout.of(Format.class).reserved(2).build();
    }

    /** Announces several files. The panel stays dark until {@link EndFiles}. */
    public record BeginFiles() implements Request.Acknowledged {
        static final Layout<BeginFiles> LAYOUT =
                Layout.of(BeginFiles.class).reserved(2).build();
    }

    public record EndFiles() implements Request.Acknowledged {
        static final Layout<EndFiles> LAYOUT =
                Layout.of(EndFiles.class).reserved(2).build();
    }

    /** Asks for a part of a file. The card chooses its length. */
    public record ReadBlock(FileName name, int address) implements Request<Block> {
        static final Layout<ReadBlock> LAYOUT = Layout.of(ReadBlock.class)
                .reserved(2)
                .fixed("dataLength", U16, 8)
                .field("name", FileName.CODEC)
                .field("address", U32)
                .build();

        @Override
        public Class<Block> replyType() {
            return Block.class;
        }
    }

    public record Block(boolean last, FileName name, int address, Bytes data) implements Reply {
        /** The length counts the three fields between it and the data. */
        private static final int FIELD_BYTES = 9;

        static final Layout<Block> LAYOUT = Layout.of(Block.class)
                .fixed("error", CardError.CODEC, CardError.NONE)
                .reserved(2)
                .lengthOf("data", U16.as(total -> total - FIELD_BYTES, length -> length + FIELD_BYTES))
                .field("last", FLAG)
                .field("name", FileName.CODEC)
                .field("address", U32)
                .field("data", REST)
                .build();
    }
}
