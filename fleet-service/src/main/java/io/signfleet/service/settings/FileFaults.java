package io.signfleet.service.settings;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Words for the faults that Java tells only by their class, with a bare path for a message. */
public final class FileFaults {
    private FileFaults() {}

    public static String describe(IOException fault) {
        if (fault instanceof AccessDeniedException denied) {
            return "no permission for " + denied.getFile();
        }
        if (fault instanceof NoSuchFileException missing) {
            return missing.getFile() + " does not exist";
        }
        if (fault instanceof FileAlreadyExistsException taken) {
            return "the file " + taken.getFile() + " is in the way";
        }
        return String.valueOf(fault.getMessage());
    }
}
