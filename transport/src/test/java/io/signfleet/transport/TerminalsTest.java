package io.signfleet.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.Context;
import io.vertx.core.Vertx;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pseudo-terminals, and links to them, are opened by the drivers' tests of serial buses. */
class TerminalsTest {
    private static final List<String> DRIVERS = List.of(
            "/dev/tty             /dev/tty        5       0 system:/dev/tty",
            "/dev/ptmx            /dev/ptmx       5       2 system",
            "usbserial            /dev/ttyUSB   188 0-511 serial",
            "serial               /dev/ttyS       4      64 serial",
            "pty_slave            /dev/pts      136 0-1048575 pty:slave",
            "unknown              /dev/tty        4 1-63 console");

    @Test
    void otherFilesAreNeitherSavedNorOpened(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("ttyUSB0"), "precious");
        Path fifo = folder.resolve("fifo");
        assertThat(new ProcessBuilder("mkfifo", fifo.toString()).start().waitFor())
                .isZero();
        Path alias = Files.createSymbolicLink(folder.resolve("alias"), file);
        Vertx vertx = Vertx.vertx();
        Context loop = vertx.getOrCreateContext();

        try {
            for (Path path : List.of(file, fifo, alias, folder, Path.of("/dev/null"))) {
                var link = new LinkAddress.Serial(path.toString(), OptionalInt.empty());
                assertThatThrownBy(link::checked).as("%s", path).hasMessage(Terminals.REFUSED);
                assertThat(Opening.failureOf(loop, SerialConnection.to(link, loop)))
                        .isEqualTo(Terminals.REFUSED);
            }
        } finally {
            vertx.close().toCompletionStage().toCompletableFuture().join();
        }
        assertThat(file).hasContent("precious");
    }

    @ParameterizedTest
    @CsvSource({"serial:/dev/serial/by-id/on-another-machine", "serial:COM3"})
    void aDeviceThatIsNotHereMayBeSaved(String link) {
        assertThat(LinkAddress.parse(link).checked()).hasToString(link);
    }

    @ParameterizedTest
    @CsvSource({
        "/dev/ttyUSB0, 0xBC00, true",
        "/dev/ttyUSB300, 0x10BC2C, true",
        "/dev/ttyS0, 0x440, true",
        "/dev/pts/3, 0x8803, true",
        "/dev/tty1, 0x401, false",
        "/dev/tty, 0x500, false",
        "/dev/ptmx, 0x502, false",
        "/dev/null, 0x103, false",
        "/dev/watchdog, 0xA82, false"
    })
    void aDeviceIsKnownByItsNumberOrElseByItsName(Path name, long number, boolean terminal) {
        assertThat(Terminals.isListed(number, DRIVERS)).isEqualTo(terminal);
        assertThat(Terminals.hasTerminalName(name)).isEqualTo(terminal);
    }
}
