package io.signfleet.simulator.bxk;

import static io.signfleet.simulator.bxk.Bench.ACK;
import static io.signfleet.simulator.bxk.Bench.red;
import static io.signfleet.simulator.bxk.Sketch.text;
import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.protocol.bxk.CardError;
import io.signfleet.protocol.bxk.CardFile;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.FileCommands.BlockWritten;
import io.signfleet.protocol.bxk.FileCommands.DeleteFiles;
import io.signfleet.protocol.bxk.FileCommands.FileInfo;
import io.signfleet.protocol.bxk.FileCommands.ReadFileInfo;
import io.signfleet.protocol.bxk.FileCommands.StartWrite;
import io.signfleet.protocol.bxk.FileCommands.WriteBlock;
import io.signfleet.protocol.bxk.FileName;
import io.signfleet.protocol.bxk.ProgramFile;
import io.signfleet.protocol.bxk.Reply;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.simulator.Examples;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesTest {
    private static final FileName P000 = FileName.program(0);
    private static final Bytes HELLO =
            Bench.file(0, ProgramFile.always(List.of(text("Hello").area()))).encode();

    private final Bench bench = new Bench(CardType.BX_6K1);
    private final BxkCard card = bench.card;

    @Test
    void storesAndShowsTheManualsProgram() {
        assertThat(bench.raw(Examples.START_P000)).isEqualTo(Examples.ACK);
        assertThat(bench.bodies(Examples.WRITE_P000)).containsExactly(Bytes.fromHex("A1 06 00 00 00 47 00 00 00"));
        assertThat(bench.ask(new ReadFileInfo(P000))).isEqualTo(new FileInfo(P000, 0x47, 0x180F));
        assertThat(card.files()).containsExactly("E000", "E001", "E002", "O000", "O001", "O002", "P000");
        assertThat(card.flashWrites()).isEqualTo(1);
        bench.assertShows(red("欢迎光临Onbon", 0, 0));
    }

    @Test
    void aBlockOutOfTurnLearnsWhereToGoOn() {
        int end = HELLO.length();
        bench.ask(new StartWrite(true, P000, end));
        assertThat(block(0, 20)).isEqualTo(new BlockWritten(CardError.NONE, 20));
        assertThat(block(0, 20)).isEqualTo(new BlockWritten(CardError.BLOCK_ADDRESS, 20));
        assertThat(block(40, end)).isEqualTo(new BlockWritten(CardError.BLOCK_ADDRESS, 20));
        assertThat(block(20, end)).isEqualTo(new BlockWritten(CardError.NONE, end));
        assertThat(block(20, end)).isEqualTo(new BlockWritten(CardError.BLOCK_ADDRESS, end));
        bench.assertShows(red("Hello", 0, 0));
    }

    @Test
    void aBlockNeedsAnOpenFileWithRoomForIt() {
        assertThat(block(0, 20).error()).isEqualTo(CardError.DOWNLOAD);
        bench.ask(new StartWrite(true, FileName.program(1), HELLO.length()));
        assertThat(block(0, 20).error()).isEqualTo(CardError.DOWNLOAD);
        bench.ask(new StartWrite(true, P000, 19));
        assertThat(block(0, 20).error()).isEqualTo(CardError.DOWNLOAD);
    }

    @Test
    void aPowerCutLosesTheTransferAndTheFileThatItReplaces() {
        bench.show(text("Old"));
        bench.ask(new StartWrite(true, P000, HELLO.length()));
        block(0, 20);
        bench.controller.power(false);
        bench.controller.power(true);
        assertThat(block(20, HELLO.length()).error()).isEqualTo(CardError.DOWNLOAD);
        assertThat(card.files()).doesNotContain("P000");
    }

    @Test
    void deletesAFileThatFailsItsCrc() {
        card.damageNextFiles(1);
        bench.ask(Examples.START_P000);
        assertThat(bench.ask(Examples.WRITE_P000).error()).isEqualTo(CardError.FILE_CRC);
        assertThat(bench.ask(new ReadFileInfo(P000)).error()).isEqualTo(CardError.NO_SUCH_FILE);
        assertThat(bench.ask(Examples.WRITE_P000).error()).isEqualTo(CardError.DOWNLOAD);
        bench.ask(Examples.START_P000);
        assertThat(bench.ask(Examples.WRITE_P000).error()).isEqualTo(CardError.NONE);
    }

    @Test
    void overwritesOnlyWhenTold() {
        card.storeForeignProgram("P000", "Theirs");
        assertThat(bench.ask(new StartWrite(false, P000, 71)).error()).isEqualTo(CardError.FILE_EXISTS);
        assertThat(card.flashWrites()).isZero();
        bench.assertShows(red("Theirs", 0, 0));
    }

    @Test
    void fullFlashStillTakesAReplacement() {
        card.flashBytes(HELLO.length());
        bench.show(text("Hello"));
        assertThat(bench.write(1, text("a"))).isEqualTo(CardError.MEMORY_FULL);
        assertThat(bench.write(0, text("Hello!"))).isEqualTo(CardError.MEMORY_FULL);
        assertThat(bench.write(0, text("Howdy"))).isEqualTo(CardError.NONE);
    }

    @Test
    void holds32Programs() {
        assertThat(IntStream.range(0, 32).mapToObj(number -> bench.write(number, text("a"))))
                .containsOnly(CardError.NONE);
        assertThat(bench.write(32, text("a"))).isEqualTo(CardError.MEMORY_FULL);
        assertThat(bench.write(31, text("b"))).isEqualTo(CardError.NONE);
    }

    @ParameterizedTest
    @CsvSource({"BX_5K1, 8", "BX_6K1, 10"})
    void limitsAProgramsAreas(CardType type, int limit) {
        var other = new Bench(type);
        Sketch[] areas = IntStream.rangeClosed(0, limit)
                .mapToObj(i -> text("a").at(8 * i, 0, 8, 16))
                .toArray(Sketch[]::new);
        assertThat(other.write(0, Arrays.copyOf(areas, limit))).isEqualTo(CardError.NONE);
        assertThat(other.write(1, areas)).isEqualTo(CardError.MEMORY_FULL);
        assertThat(other.card.texts()).hasSize(limit);
    }

    @Test
    void refusesAProgramWhoseFontIsMissing() {
        card.removeFont("O000");
        assertThat(bench.write(0, text("欢迎"))).isEqualTo(CardError.NO_SUCH_FONT);
        assertThat(bench.write(0, text("\\FO000Hi"))).isEqualTo(CardError.NO_SUCH_FONT);
        assertThat(card.files()).containsExactly("E000", "E001", "E002", "O001", "O002");
        assertThat(bench.write(0, text("Hi"))).isEqualTo(CardError.NONE);
        card.installFont("O000");
        assertThat(bench.write(0, text("欢迎"))).isEqualTo(CardError.NONE);
    }

    @Test
    void refusesAFileThatIsNoProgramUnderAProgramsName() {
        assertThat(bench.write(new CardFile(3, P000, CardFile.decode(HELLO).body())))
                .isEqualTo(CardError.FILE_TYPE);
        assertThat(bench.write(new CardFile(CardFile.PROGRAM, P000, Bytes.fromHex("FF"))))
                .isEqualTo(CardError.FILE_TYPE);
    }

    @Test
    void anUploadedFontSetsTheCellSize() {
        assertThat(bench.write(new CardFile(3, new FileName("E009"), Bytes.fromHex("10 20 00"))))
                .isEqualTo(CardError.NONE);
        bench.show(text("\\FE009" + "a".repeat(8)));
        assertThat(card.cutsText()).isFalse();
        bench.show(text("\\FE009" + "a".repeat(9)));
        assertThat(card.cutsText()).isTrue();
    }

    @Test
    void deletingAllProgramsLeavesTheFonts() {
        bench.show(text("a"));
        assertThat(bench.ask(Examples.DELETE_PROGRAMS)).isEqualTo(ACK);
        assertThat(card.files()).containsExactly("E000", "E001", "E002", "O000", "O001", "O002");
        bench.show(text("a"));
        card.wipePrograms();
        assertThat(card.files()).containsExactly("E000", "E001", "E002", "O000", "O001", "O002");
    }

    @Test
    void deletingStopsAtAFileThatIsNotThere() {
        bench.write(0, text("a"));
        bench.write(2, text("c"));
        var delete = new DeleteFiles(List.of(P000, FileName.program(1), FileName.program(2)));
        assertThat(bench.ask(delete).error()).isEqualTo(CardError.NO_SUCH_FILE);
        assertThat(card.texts()).containsExactly("c");
    }

    private Reply block(int from, int to) {
        return bench.ask(new WriteBlock(P000, to == HELLO.length(), from / 20, from, HELLO.slice(from, to)));
    }
}
