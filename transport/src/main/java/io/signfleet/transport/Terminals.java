package io.signfleet.transport;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells serial ports and pseudo-terminals from other files without opening them, as opening some devices is harmful. */
final class Terminals {
    static final String REFUSED = "a serial link must be a terminal device, such as /dev/ttyUSB0";

    private static final int TYPE_BITS = 0xF000;
    private static final int CHARACTER_DEVICE = 0x2000;
    private static final Path DRIVERS = Path.of("/proc/tty/drivers");

    /** A line of Linux's list ends in the major number, the minor numbers and the type. Consoles are left out. */
    private static final Pattern DRIVER =
            Pattern.compile("\\s(?<major>\\d+) +(?<first>\\d+)(?:-(?<last>\\d+))? +(?:serial|pty:slave)$");

    /** What such devices are called, for a system without that list. */
    private static final Pattern NAME = Pattern.compile("/dev/(tty[^0-9/][^/]*|cu[^/]+|rfcomm[0-9]+|pts/[0-9]+)");

    private Terminals() {}

    /** The file that a device's name leads to, through any symbolic links, if it is on this machine. */
    static Optional<Path> find(String device) {
        try {
            Path path = Path.of(device);
            return path.isAbsolute() ? Optional.of(path.toRealPath()) : Optional.empty();
        } catch (IOException | InvalidPathException absent) {
            return Optional.empty();
        }
    }

    static boolean isTerminal(Path file) {
        try {
            Map<String, Object> stat = Files.readAttributes(file, "unix:mode,rdev");
            if (!(stat.get("mode") instanceof Integer mode && (mode & TYPE_BITS) == CHARACTER_DEVICE)) {
                return false;
            }
            return (Files.isReadable(DRIVERS) && stat.get("rdev") instanceof Long number)
                    ? isListed(number, Files.readAllLines(DRIVERS))
                    : hasTerminalName(file);
        } catch (IOException | UnsupportedOperationException unknown) {
            return false;
        }
    }

    static boolean hasTerminalName(Path file) {
        return NAME.matcher(file.toString()).matches();
    }

    /** A device's number has the hex digits mmmMMMmm, M being of its major number and m of its minor. */
    static boolean isListed(long number, List<String> drivers) {
        long major = (number >> 8) & 0xFFF;
        long minor = (number & 0xFF) | ((number >> 12) & 0xF_FF00);
        return drivers.stream()
                .map(DRIVER::matcher)
                .filter(Matcher::find)
                .anyMatch(driver -> major == Long.parseLong(driver.group("major"))
                        && minor >= Long.parseLong(driver.group("first"))
                        && minor <= Long.parseLong(driver.group(driver.group("last") == null ? "first" : "last")));
    }
}
