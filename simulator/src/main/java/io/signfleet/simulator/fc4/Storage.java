package io.signfleet.simulator.fc4;

import io.signfleet.protocol.fc4.BatchCommands.BatchCount;
import io.signfleet.protocol.fc4.BatchCommands.BatchName;
import io.signfleet.protocol.fc4.BatchCommands.BatchPart;
import io.signfleet.protocol.fc4.BatchCommands.CountBatches;
import io.signfleet.protocol.fc4.BatchCommands.DeleteBatch;
import io.signfleet.protocol.fc4.BatchCommands.FindBatch;
import io.signfleet.protocol.fc4.BatchCommands.ReadBatch;
import io.signfleet.protocol.fc4.BatchCommands.ReadBatchName;
import io.signfleet.protocol.fc4.BatchCommands.RenameBatch;
import io.signfleet.protocol.fc4.BatchCommands.WriteBatch;
import io.signfleet.protocol.fc4.BatchFile;
import io.signfleet.protocol.fc4.Batchable;
import io.signfleet.protocol.fc4.BmpFile;
import io.signfleet.protocol.fc4.CardError;
import io.signfleet.protocol.fc4.FontCommands.CountFonts;
import io.signfleet.protocol.fc4.FontCommands.DeleteFont;
import io.signfleet.protocol.fc4.FontCommands.FindFont;
import io.signfleet.protocol.fc4.FontCommands.FontCount;
import io.signfleet.protocol.fc4.FontCommands.FontDetails;
import io.signfleet.protocol.fc4.FontCommands.FontId;
import io.signfleet.protocol.fc4.FontCommands.ReadFontDetails;
import io.signfleet.protocol.fc4.FontCommands.ReadFontId;
import io.signfleet.protocol.fc4.FontCommands.ReadFontInfo;
import io.signfleet.protocol.fc4.FontCommands.WriteFont;
import io.signfleet.protocol.fc4.FontFile;
import io.signfleet.protocol.fc4.PictureCommands.CountPictures;
import io.signfleet.protocol.fc4.PictureCommands.DeletePicture;
import io.signfleet.protocol.fc4.PictureCommands.FindPicture;
import io.signfleet.protocol.fc4.PictureCommands.PictureCount;
import io.signfleet.protocol.fc4.PictureCommands.PictureId;
import io.signfleet.protocol.fc4.PictureCommands.ReadPictureId;
import io.signfleet.protocol.fc4.PictureCommands.ReadPictureInfo;
import io.signfleet.protocol.fc4.PictureCommands.WritePicture;
import io.signfleet.protocol.fc4.SystemCommands;
import io.signfleet.protocol.fc4.SystemCommands.ReadFreeFlash;
import io.signfleet.protocol.fc4.SystemCommands.ReadTotalFlash;
import io.signfleet.protocol.fc4.SystemCommands.ReadVersion;
import io.signfleet.protocol.fc4.SystemCommands.Version;
import io.signfleet.protocol.fc4.SystemCommands.WriteFirmware;
import io.signfleet.protocol.fc4.Transfer;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Codec;
import io.signfleet.protocol.wire.WireException;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The fonts, pictures and batch files in flash, and the firmware. */
final class Storage {
    static final int FACTORY_FONT = 1;

    private static final long TOTAL_BYTES = 4 * 1024 * 1024;
    private static final int CLUSTER_BYTES = 4096;
    private static final int MAX_BATCHES = 255;
    private static final long HARDWARE = 0x0801_71BB;

    final Download download;
    private final NavigableMap<Integer, Font> fonts = new TreeMap<>(Map.of(FACTORY_FONT, Font.FACTORY));
    private final NavigableMap<Integer, BmpFile> pictures = new TreeMap<>();
    private final NavigableMap<String, Bytes> batches = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private Bytes firmware = Bytes.EMPTY;
    private long software = 0x0301_0203;

    Storage(InstantSource time) {
        download = new Download(time, this::freeBytes);
    }

    void serve(Handlers on) {
        on.answers(ReadTotalFlash.class, request -> new SystemCommands.Flash(TOTAL_BYTES));
        on.answers(ReadFreeFlash.class, request -> new SystemCommands.Flash(freeBytes()));
        on.answers(ReadVersion.class, request -> new Version(HARDWARE, software));
        on.does(
                WriteFirmware.class,
                request -> download.take(request, request.packet(), () -> {
                    on.countWrite();
                    return this::install;
                }));
        serveFonts(on);
        servePictures(on);
        serveBatches(on);
    }

    Font font(int id) {
        return Refusal.ifAbsent(fonts.get(id), CardError.NO_SUCH_FONT);
    }

    int requireFont(int id) {
        Refusal.unless(fonts.containsKey(id), CardError.NO_SUCH_FONT);
        return id;
    }

    BmpFile picture(int id) {
        return Refusal.ifAbsent(pictures.get(id), CardError.NO_SUCH_FILE);
    }

    List<Batchable> batch(String name) {
        return BatchFile.CODEC.decode(batchBytes(name)).commands();
    }

    Bytes firmware() {
        return firmware;
    }

    Stream<String> names() {
        return Stream.of(
                        fonts.keySet().stream().map(id -> "font " + id),
                        pictures.keySet().stream().map(id -> "picture " + id),
                        batches.keySet().stream().map(name -> "batch " + name))
                .flatMap(Function.identity());
    }

    void erase() {
        fonts.clear();
        pictures.clear();
        batches.clear();
    }

    private void serveFonts(Handlers on) {
        on.answers(CountFonts.class, request -> new FontCount(fonts.size()));
        on.answers(ReadFontId.class, request -> new FontId(Refusal.at(request.index(), fonts.keySet())));
        on.answers(ReadFontInfo.class, request -> font(request.font()).typeface());
        on.answers(
                ReadFontDetails.class,
                request -> new FontDetails(0, font(request.font()).typeface(), ""));
        on.does(FindFont.class, request -> requireFont(request.font()));
        on.does(DeleteFont.class, request -> fonts.remove(requireFont(request.font())));
        on.does(
                WriteFont.class,
                request -> download.take(request, request.packet(), () -> {
                    on.countWrite();
                    return bytes -> {
                        FontFile file = parse(FontFile.CODEC, bytes, CardError.NOT_A_FONT);
                        Refusal.unless(file.repertoire().isPresent(), CardError.NOT_A_FONT);
                        fonts.put(request.font().orElseThrow(), new Font(file.typeface(), Optional.of(file)));
                    };
                }));
    }

    private void servePictures(Handlers on) {
        on.answers(CountPictures.class, request -> new PictureCount(pictures.size()));
        on.answers(ReadPictureId.class, request -> new PictureId(Refusal.at(request.index(), pictures.keySet())));
        on.answers(ReadPictureInfo.class, request -> picture(request.picture()).info());
        on.does(FindPicture.class, request -> picture(request.picture()));
        on.does(
                DeletePicture.class,
                request -> Refusal.unless(pictures.remove(request.picture()) != null, CardError.NO_SUCH_FILE));
        on.does(
                WritePicture.class,
                request -> download.take(request, request.packet(), () -> {
                    on.countWrite();
                    return bytes -> pictures.put(
                            request.picture().orElseThrow(), parse(BmpFile.CODEC, bytes, CardError.INVALID_PICTURE));
                }));
    }

    private void serveBatches(Handlers on) {
        on.answers(CountBatches.class, request -> new BatchCount(batches.size()));
        on.answers(ReadBatchName.class, request -> new BatchName(Refusal.at(request.index(), batches.keySet())));
        on.answers(ReadBatch.class, request -> new BatchPart(partOf(batchBytes(request.name()), request.offset())));
        on.does(FindBatch.class, request -> batchBytes(request.name()));
        on.does(
                DeleteBatch.class,
                request -> Refusal.unless(batches.remove(request.name()) != null, CardError.NO_SUCH_FILE));
        on.stores(RenameBatch.class, request -> {
            Refusal.unless(!batches.containsKey(request.to()), CardError.EXISTS);
            batches.put(request.to(), batchBytes(request.from()));
            batches.remove(request.from());
        });
        on.does(
                WriteBatch.class,
                request -> download.take(request, request.packet(), () -> {
                    String name = request.name().orElseThrow();
                    Refusal.unless(!batches.containsKey(name), CardError.EXISTS);
                    Refusal.unless(batches.size() < MAX_BATCHES, CardError.DENIED_OR_FOLDER_FULL);
                    on.countWrite();
                    return bytes -> {
                        parse(BatchFile.CODEC, bytes, CardError.FILE_DAMAGED);
                        batches.put(name, bytes);
                    };
                }));
    }

    /** The maker's format is not known, so any image is taken, and counts as the next version. */
    private void install(Bytes image) {
        Refusal.unless(image.length() > 0, CardError.INVALID_FIRMWARE);
        firmware = image;
        software++;
    }

    private Bytes batchBytes(String name) {
        return Refusal.ifAbsent(batches.get(name), CardError.NO_SUCH_FILE);
    }

    private long freeBytes() {
        long clusters = Stream.of(
                        fonts.values().stream().map(Font::bytes),
                        pictures.values().stream()
                                .map(picture -> picture.pixels().length()),
                        batches.values().stream().map(Bytes::length))
                .flatMap(Function.identity())
                .mapToLong(bytes -> bytes / CLUSTER_BYTES + 1L)
                .sum();
        return Math.max(0, TOTAL_BYTES - clusters * CLUSTER_BYTES);
    }

    private static Transfer.Packet partOf(Bytes file, Optional<Integer> offset) {
        if (offset.isEmpty()) {
            return new Transfer.Start(file.length());
        }
        int from = offset.get();
        Refusal.unless(from <= file.length(), CardError.OUT_OF_RANGE);
        return from == file.length()
                ? new Transfer.End(from, Transfer.crc(file))
                : new Transfer.Data(from, file.slice(from, Math.min(file.length(), from + Transfer.MAX_DATA_BYTES)));
    }

    private static <T> T parse(Codec<T> codec, Bytes bytes, CardError otherwise) {
        try {
            return codec.decode(bytes);
        } catch (WireException e) {
            throw new Refusal(otherwise);
        }
    }
}
