package io.signfleet.protocol.fc4;

import static io.signfleet.protocol.wire.Wire.REST;
import static io.signfleet.protocol.wire.Wire.U32;
import static io.signfleet.protocol.wire.Wire.U32_FULL;

import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Checksums;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.Layout;
import io.signfleet.protocol.wire.Wire;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.protocol.wire.WireReader;
import io.signfleet.protocol.wire.WireWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Files in packets: a start, the data in order, and an end with a CRC. The card answers each packet. Nothing else
 * should be sent between them, and a pause of more than 5 seconds aborts a batch file.
 *
 * <pre>
 * start: | FF FF FF FF | size (4)   | what the file is to be called |
 * data:  | offset (4)  | length (4) | 1 to 1,200 bytes              |
 * end:   | size (4)    | CRC-32 (4) |
 * </pre>
 */
public final class Transfer {
    public static final int MAX_DATA_BYTES = 1200;

    static final long START_MARK = 0xFFFF_FFFFL;

    static final Codec<Packet> PACKET = Codec.of(Transfer::read, Transfer::write);

    private Transfer() {}

    /** A request that brings a card one packet of a file. */
    public interface Carrier {
        Packet packet();
    }

    public sealed interface Packet {}

    public record Start(int size) implements Packet {
        static final Layout<Start> LAYOUT = Layout.of(Start.class)
                .fixed("offset", U32_FULL, START_MARK)
                .field("size", U32)
                .build();
    }

    public record Data(int offset, Bytes data) implements Packet {
        static final Layout<Data> LAYOUT = Layout.of(Data.class)
                .field("offset", U32)
                .field("data", Wire.sized(Wire.range(U32, 1, MAX_DATA_BYTES), REST))
                .build();
    }

    public record End(int size, long crc) implements Packet {
        static final Layout<End> LAYOUT =
                Layout.of(End.class).field("size", U32).field("crc", U32_FULL).build();
    }

    /** The CRC-32 of the file's size, in four bytes, and then its data. */
    public static long crc(Bytes file) {
        return Checksums.crc32(Wire.sized(U32, REST).encode(file));
    }

    public static List<Packet> packets(Bytes file) {
        List<Packet> packets = new ArrayList<>();
        packets.add(new Start(file.length()));
        for (int offset = 0; offset < file.length(); offset += MAX_DATA_BYTES) {
            packets.add(new Data(offset, file.slice(offset, Math.min(file.length(), offset + MAX_DATA_BYTES))));
        }
        packets.add(new End(file.length(), crc(file)));
        return List.copyOf(packets);
    }

    public static List<SystemCommands.WriteFirmware> firmware(Bytes image) {
        return packets(image).stream().map(SystemCommands.WriteFirmware::new).toList();
    }

    public static List<FontCommands.WriteFont> font(int font, FontFile file) {
        return named(font, FontFile.CODEC.encode(file), FontCommands.WriteFont::new);
    }

    public static List<PictureCommands.WritePicture> picture(int picture, BmpFile file) {
        return named(picture, BmpFile.CODEC.encode(file), PictureCommands.WritePicture::new);
    }

    public static List<BatchCommands.WriteBatch> batch(String name, BatchFile file) {
        return named(name, BatchFile.CODEC.encode(file), BatchCommands.WriteBatch::new);
    }

    static void requireOnlyAtStart(String field, Optional<?> name, Packet packet) {
        if (name.isPresent() != (packet instanceof Start)) {
            throw new WireException(field, "must come with the first packet, and with no other");
        }
    }

    private static <N, R> List<R> named(N name, Bytes file, BiFunction<Packet, Optional<N>, R> request) {
        return packets(file).stream()
                .map(packet -> request.apply(packet, packet instanceof Start ? Optional.of(name) : Optional.empty()))
                .toList();
    }

    /** An end has no mark of its own: it is the packet that has no data after its two words. */
    private static Packet read(WireReader in) {
        Bytes words = in.bytes(8);
        if (U32_FULL.read(new WireReader(words)) == START_MARK) {
            return Start.LAYOUT.decode(words);
        }
        if (in.remaining() == 0) {
            return End.LAYOUT.decode(words);
        }
        var whole = new WireWriter();
        whole.bytes(words);
        whole.bytes(REST.read(in));
        return Data.LAYOUT.decode(whole.toBytes());
    }

    private static void write(Packet packet, WireWriter out) {
        if (packet instanceof Start start) {
            Start.LAYOUT.write(start, out);
        } else if (packet instanceof Data data) {
            Data.LAYOUT.write(data, out);
        } else {
            End.LAYOUT.write((End) packet, out);
        }
    }
}
