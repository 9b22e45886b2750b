package io.signfleet.simulator.bxk;

import io.signfleet.protocol.bxk.CardFile;
import io.signfleet.protocol.bxk.FileCommands;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.FirmwareFile;
import io.signfleet.protocol.bxk.PictureLibrary;
import io.signfleet.protocol.bxk.ProgramFile;

/** A file in flash, with only what the card later needs of it. */
sealed interface StoredFile {
    FileCommands.FileInfo info();

    default FileName name() {
        return info().name();
    }

    static FileCommands.FileInfo infoOf(CardFile file) {
        return new FileCommands.FileInfo(file.name(), file.length(), file.crc());
    }

    record OfProgram(@Override FileCommands.FileInfo info, ProgramFile program) implements StoredFile {}

    /**
     * A font.
     *
     * @param installed whether it came with the card, and so takes none of the room for files
     */
    record OfFont(@Override FileCommands.FileInfo info, Font font, boolean installed) implements StoredFile {}

    record OfPictures(@Override FileCommands.FileInfo info, PictureLibrary library) implements StoredFile {}

    record OfFirmware(@Override FileCommands.FileInfo info, FirmwareFile firmware) implements StoredFile {}

    /** Scan tables, foreign fonts and the like, which are kept and have no effect. */
    record Other(@Override FileCommands.FileInfo info) implements StoredFile {}
}
