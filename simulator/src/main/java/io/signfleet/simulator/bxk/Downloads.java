package io.signfleet.simulator.bxk;

import io.signfleet.protocol.bxk.CardError;
import io.signfleet.protocol.bxk.CardFile;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.ConfigurationFile;
import io.signfleet.protocol.bxk.FileCommands;
import io.signfleet.protocol.bxk.FileCommands.BlockWritten;
import io.signfleet.protocol.bxk.FileCommands.StartWrite;
import io.signfleet.protocol.bxk.FileCommands.WriteBlock;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.FirmwareFile;
import io.signfleet.protocol.bxk.PictureLibrary;
import io.signfleet.protocol.bxk.ProgramFile;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Checksums;
import io.signfleet.protocol.wire.WireException;
import io.signfleet.protocol.wire.WireWriter;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes files into flash block by block, one file at a time, and checks each when it is whole. */
final class Downloads {
    private static final Pattern KNOWN_NAME = Pattern.compile("[PTCSF][0-9]{3}|[EOK][0-9A-Z][0-9]{2}|LOGO");

    /** Onbon's software sends 3, and the manual says 4. */
    private static final Set<Integer> FONT_TYPES = Set.of(3, 4);

    private final CardType type;
    private final Flash flash;
    private final Setup setup;
    private @Nullable Transfer open;

    /** The file just stored, whose last block comes again if its reply was lost. */
    private @Nullable StartWrite finished;

    private int begun;
    private int toDamage;

    Downloads(CardType type, Flash flash, Setup setup) {
        this.setup = setup;
        this.type = type;
        this.flash = flash;
    }

    int begun() {
        return begun;
    }

    void damageNext(int count) {
        toDamage = count;
    }

    void abandon() {
        open = null;
        finished = null;
    }

    /** A file of the same name is erased here, so a transfer that breaks off leaves neither the old nor the new. */
    CardError start(StartWrite start) {
        if (!KNOWN_NAME.matcher(start.name().text()).matches()) {
            return CardError.FILE_NAME;
        } else if (flash.has(start.name()) && !start.overwrite()) {
            return CardError.FILE_EXISTS;
        } else if (!flash.hasRoomFor(start.name(), start.length())) {
            return CardError.MEMORY_FULL;
        }
        flash.delete(start.name());
        open = new Transfer(start, new WireWriter());
        finished = null;
        begun++;
        return CardError.NONE;
    }

    BlockWritten write(WriteBlock block) {
        if (finished != null
                && finished.name().equals(block.name())
                && (flash.has(block.name()) || block.name().equals(Setup.FILE))) {
            return new BlockWritten(CardError.BLOCK_ADDRESS, finished.length());
        }
        Transfer transfer = open;
        if (transfer == null || !transfer.start.name().equals(block.name())) {
            return new BlockWritten(CardError.DOWNLOAD, block.address());
        }
        int expected = transfer.received.length();
        if (block.address() != expected) {
            return new BlockWritten(CardError.BLOCK_ADDRESS, expected);
        } else if (block.data().length() > transfer.start.length() - expected) {
            return new BlockWritten(CardError.DOWNLOAD, expected);
        }
        transfer.received.bytes(block.data());
        CardError error = block.last() ? finish(transfer) : CardError.NONE;
        return new BlockWritten(error, error == CardError.NONE ? transfer.received.length() : expected);
    }

    private CardError finish(Transfer transfer) {
        open = null;
        byte[] bytes = transfer.received.toBytes().toArray();
        if (bytes.length == 0 || bytes.length != transfer.start.length()) {
            return CardError.FILE_CRC;
        }
        boolean damaged = toDamage > 0;
        if (damaged) {
            toDamage--;
            bytes[bytes.length / 2] ^= 1;
        }
        FileName name = transfer.start.name();
        Bytes whole = Bytes.of(bytes);
        CardError error = name.text().startsWith("F") ? storeFirmware(name, whole, damaged) : unpack(name, whole);
        flash.keepBytes(name, whole);
        finished = error == CardError.NONE ? transfer.start : null;
        return error;
    }

    /** How the maker's check values are made is not known, so only damage that we did ourselves is noticed. */
    private CardError storeFirmware(FileName name, Bytes bytes, boolean damaged) {
        if (damaged) {
            return CardError.FILE_CRC;
        }
        FirmwareFile firmware;
        try {
            firmware = FirmwareFile.LAYOUT.decode(bytes);
        } catch (WireException e) {
            return CardError.FILE_TYPE;
        }
        if (firmware.deviceType() != type.deviceType()) {
            return CardError.FIRMWARE_TYPE;
        }
        var info = new FileCommands.FileInfo(name, bytes.length(), Checksums.crc16Arc(bytes));
        flash.store(new StoredFile.OfFirmware(info, firmware));
        return CardError.NONE;
    }

    private CardError unpack(FileName name, Bytes bytes) {
        CardFile file;
        try {
            file = CardFile.decode(bytes);
        } catch (WireException e) {
            return CardError.FILE_CRC;
        }
        try {
            return file.name().equals(name) ? store(file) : CardError.FILE_NAME;
        } catch (WireException e) {
            return CardError.FILE_TYPE;
        }
    }

    private CardError store(CardFile file) {
        if (file.name().isProgram()) {
            return file.type() == CardFile.PROGRAM ? storeProgram(file) : CardError.FILE_TYPE;
        } else if (Font.isLatin(file.name()) || Font.isChinese(file.name())) {
            return storeFont(file);
        } else if (file.name().equals(Setup.FILE)) {
            return setup.configure(ConfigurationFile.from(file));
        } else if (file.name().text().startsWith("T")) {
            flash.store(new StoredFile.OfPictures(StoredFile.infoOf(file), PictureLibrary.from(file)));
        } else {
            flash.store(new StoredFile.Other(StoredFile.infoOf(file)));
        }
        return CardError.NONE;
    }

    private CardError storeProgram(CardFile file) {
        ProgramFile program = ProgramFile.LAYOUT.decode(file.body());
        if (program.areas().size() > type.maxAreas()) {
            return CardError.MEMORY_FULL;
        } else if (!flash.hasFontsFor(program.areas())) {
            return CardError.NO_SUCH_FONT;
        }
        flash.store(new StoredFile.OfProgram(StoredFile.infoOf(file), program));
        return CardError.NONE;
    }

    /** A font's body begins with the width and the height of its cells. */
    private CardError storeFont(CardFile file) {
        Bytes body = file.body();
        if (!FONT_TYPES.contains(file.type()) || body.length() < 2 || body.get(0) == 0 || body.get(1) == 0) {
            return CardError.FILE_TYPE;
        }
        flash.store(new StoredFile.OfFont(StoredFile.infoOf(file), new Font(body.get(0), body.get(1)), false));
        return CardError.NONE;
    }

    private record Transfer(StartWrite start, WireWriter received) {}
}
