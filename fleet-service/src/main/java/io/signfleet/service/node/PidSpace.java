package io.signfleet.service.node;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The processes that this one can see: those of the same boot of the same kernel, in the same container. */
final class PidSpace {
    /** Empty where the system does not tell. */
    static final String OURS = read();

    private PidSpace() {}

    /** Whether another process of our space has surely ended. If it had our pid, it has. */
    static boolean isGone(long pid) {
        return pid == ProcessHandle.current().pid() || ProcessHandle.of(pid).isEmpty();
    }

    private static String read() {
        try {
            return Files.readString(Path.of("/proc/sys/kernel/random/boot_id")).strip() + " "
                    + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
        } catch (IOException e) {
            return "";
        }
    }
}
