package io.signfleet.simulator;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import io.signfleet.protocol.wire.Bytes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;

/** The far end of a terminal that the host opens as a serial port. It has a thread that reads. */
final class PseudoTerminal {
    @SuppressWarnings("IdentifierName") // They are the C library's.
    interface Libc extends Library {
        int posix_openpt(int flags);

        int grantpt(int fd);

        int unlockpt(int fd);

        String ptsname(int fd);

        int poll(byte[] pollfd, int count, int millis);

        NativeLong read(int fd, byte[] buffer, NativeLong count);

        NativeLong write(int fd, byte[] buffer, NativeLong count);

        int ioctl(int fd, NativeLong request, Object... arguments);

        int close(int fd);
    }

    private static final Libc C = Native.load("c", Libc.class);

    /** O_RDWR, O_NOCTTY, O_NONBLOCK and, on Linux, O_CLOEXEC. */
    private static final int FLAGS = Platform.isLinux() ? 0x2 | 0x100 | 0x800 | 0x80000 : 0x2 | 0x20000;

    private static final short POLLIN = 1;
    private static final int POLL_MILLIS = 50;

    /** Linux's request for a struct termios2, whose last four of 44 bytes are the speed. */
    private static final NativeLong TCGETS2 = new NativeLong(0x802C542AL);

    private final int fd;
    private final Path alias;
    private volatile boolean closed;

    PseudoTerminal(Path alias) {
        this.alias = alias;
        fd = C.posix_openpt(FLAGS);
        if (fd < 0 || C.grantpt(fd) != 0 || C.unlockpt(fd) != 0) {
            throw new IllegalStateException("Cannot make a pseudo-terminal (error " + Native.getLastError() + ").");
        }
        try {
            Files.createSymbolicLink(alias, Path.of(C.ptsname(fd)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Hands over what the host writes, with the speed that it has set, where the system tells. */
    void read(BiConsumer<Bytes, OptionalInt> sink) {
        var reader = new Thread(() -> readUntilClosed(sink), "simulated " + alias);
        reader.setDaemon(true);
        reader.start();
    }

    /** As on a wire, what the host does not take is lost. */
    synchronized void write(Bytes bytes) {
        if (!closed) {
            C.write(fd, bytes.toArray(), new NativeLong(bytes.length()));
        }
    }

    /** The reader closes the terminal, so that its number is not given out again while in use. */
    synchronized void close() {
        closed = true;
        try {
            Files.deleteIfExists(alias);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void readUntilClosed(BiConsumer<Bytes, OptionalInt> sink) {
        byte[] buffer = new byte[4096];
        byte[] pollfd = ByteBuffer.allocate(8)
                .order(ByteOrder.nativeOrder())
                .putInt(fd)
                .putShort(POLLIN)
                .array();
        while (!closed) {
            if (C.poll(pollfd, 1, POLL_MILLIS) > 0) {
                int count = C.read(fd, buffer, new NativeLong(buffer.length)).intValue();
                if (count > 0) {
                    sink.accept(Bytes.of(Arrays.copyOf(buffer, count)), hostBaud());
                } else {
                    // Nobody has the port open, and there is no call that waits for somebody to.
                    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
                }
            }
        }
        C.close(fd);
    }

    private OptionalInt hostBaud() {
        ByteBuffer termios = ByteBuffer.allocateDirect(44).order(ByteOrder.nativeOrder());
        boolean told = Platform.isLinux() && C.ioctl(fd, TCGETS2, termios) == 0;
        return told ? OptionalInt.of(termios.getInt(40)) : OptionalInt.empty();
    }
}
