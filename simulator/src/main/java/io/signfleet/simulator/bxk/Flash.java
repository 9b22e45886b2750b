package io.signfleet.simulator.bxk;

import io.signfleet.protocol.bxk.Area;
import io.signfleet.protocol.bxk.CardError;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.DisplayCommands;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.PictureLibrary;
import io.signfleet.protocol.bxk.Reply;
import io.signfleet.protocol.wire.Bytes;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A card's files. Any change to them starts the programs afresh. */
final class Flash {
    /** The smallest flash that the manual offers. */
    private static final int DEFAULT_BYTES = 512 * 1024;

    private final InstantSource time;
    private final Map<FileName, StoredFile> files = new TreeMap<>(Comparator.comparing(FileName::text));
    private final Map<FileName, Bytes> contents = new HashMap<>();
    private Optional<FileName> locked = Optional.empty();
    private boolean lockIsStored;
    private int capacity = DEFAULT_BYTES;
    private Instant playStart;

    Flash(InstantSource time) {
        this.time = time;
        playStart = time.instant();
        Stream.of("E000", "E001", "E002", "O000", "O001", "O002")
                .map(FileName::new)
                .forEach(this::install);
    }

    void capacity(int bytes) {
        if (bytes < 0) {
            throw new IllegalArgumentException("bytes must not be negative, but is " + bytes);
        }
        capacity = bytes;
    }

    /** Whether a file fits, once any file of the same name has made way for it. */
    boolean hasRoomFor(FileName name, int length) {
        long used = files.values().stream()
                .filter(file -> !file.name().equals(name))
                .filter(file -> !(file instanceof StoredFile.OfFont font && font.installed()))
                .mapToLong(file -> file.info().length())
                .sum();
        boolean oneTooMany = name.isProgram() && !has(name) && programs().size() >= CardType.MAX_PROGRAMS;
        return used + length <= capacity && !oneTooMany;
    }

    boolean has(FileName name) {
        return files.containsKey(name);
    }

    boolean hasFontsFor(List<Area> areas) {
        Set<FileName> fonts = fonts().keySet();
        return areas.stream().allMatch(area -> fonts.containsAll(TextParser.fontsOf(area.text())));
    }

    List<String> names() {
        return files.keySet().stream().map(FileName::text).toList();
    }

    /** By name. */
    List<StoredFile.OfProgram> programs() {
        return all(StoredFile.OfProgram.class).toList();
    }

    Map<FileName, Font> fonts() {
        return all(StoredFile.OfFont.class).collect(Collectors.toMap(StoredFile::name, StoredFile.OfFont::font));
    }

    Map<FileName, PictureLibrary> libraries() {
        return all(StoredFile.OfPictures.class)
                .collect(Collectors.toMap(StoredFile::name, StoredFile.OfPictures::library));
    }

    Optional<StoredFile.OfFirmware> firmware(FileName name) {
        return all(StoredFile.OfFirmware.class)
                .filter(file -> file.name().equals(name))
                .findFirst();
    }

    /** The programs that take turns: all, unless one is locked. */
    List<StoredFile.OfProgram> inRotation() {
        return programs().stream()
                .filter(file -> locked.map(file.name()::equals).orElse(true))
                .toList();
    }

    CardError lock(DisplayCommands.LockProgram lock) {
        if (!lock.name().isProgram() || !has(lock.name())) {
            return CardError.NO_SUCH_FILE;
        }
        locked = Optional.of(lock.name()).filter(name -> lock.locked());
        lockIsStored = lock.stored();
        return CardError.NONE;
    }

    void restart() {
        locked = locked.filter(name -> lockIsStored);
        restartPlay();
    }

    /** Only files that arrived over the link have bytes. */
    Optional<Bytes> bytesOf(FileName name) {
        return Optional.ofNullable(contents.get(name));
    }

    void keepBytes(FileName name, Bytes bytes) {
        if (has(name)) {
            contents.put(name, bytes);
        }
    }

    /** Erases all but the firmware. */
    void format() {
        files.values().stream()
                .filter(file -> !(file instanceof StoredFile.OfFirmware))
                .map(StoredFile::name)
                .toList()
                .forEach(this::delete);
    }

    Reply info(FileName name) {
        StoredFile file = files.get(name);
        return file == null ? new Reply.Nack(CardError.NO_SUCH_FILE) : file.info();
    }

    void install(FileName font) {
        store(Font.standard(font));
    }

    void store(StoredFile file) {
        files.put(file.name(), file);
        contents.remove(file.name());
        restartPlay();
    }

    void delete(FileName name) {
        contents.remove(name);
        locked = locked.filter(held -> !held.equals(name));
        if (files.remove(name) != null) {
            restartPlay();
        }
    }

    void deletePrograms() {
        programs().forEach(program -> delete(program.name()));
    }

    /** No names means every program. It stops at the first file that is not there. */
    CardError deleteAll(List<FileName> names) {
        if (names.isEmpty()) {
            deletePrograms();
        }
        for (FileName name : names) {
            if (!has(name)) {
                return CardError.NO_SUCH_FILE;
            }
            delete(name);
        }
        return CardError.NONE;
    }

    Instant playStart() {
        return playStart;
    }

    private void restartPlay() {
        playStart = time.instant();
    }

    private <T extends StoredFile> Stream<T> all(Class<T> kind) {
        return files.values().stream().filter(kind::isInstance).map(kind::cast);
    }
}
