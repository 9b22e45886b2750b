package io.signfleet.drivers.fc4;

import static io.signfleet.drivers.Bench.done;
import static io.signfleet.drivers.Bench.perform;
import static io.signfleet.drivers.Bench.show;
import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.content.Colors;
import io.signfleet.content.Pixels;
import io.signfleet.content.Program;
import io.signfleet.content.QrZone;
import io.signfleet.drivers.Action;
import io.signfleet.drivers.Bench;
import io.signfleet.drivers.Card;
import io.signfleet.drivers.Lineup;
import io.signfleet.drivers.Upload;
import io.signfleet.protocol.fc4.DrawCommands.ClearScreen;
import io.signfleet.protocol.fc4.DrawCommands.FillBox;
import io.signfleet.protocol.fc4.PictureCommands.WritePicture;
import io.signfleet.protocol.fc4.ProgramCommands.PlayPicture;
import io.signfleet.protocol.fc4.ZoneCommands.DeleteZone;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.simulator.Mishap;
import io.signfleet.transport.Priority;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlashTest {
    private static final Program CODE = Program.of(QrZone.of("P2"));

    @AutoClose
    private final Rig rig = new Rig();

    @Test
    void aDayOfFlippingEveryMinuteBetweenPicturesCostsSixWrites() {
        List<Program> both = List.of(CODE, Bench.text("Ž"));

        for (int minute = 0; minute < 24 * 60; minute++) {
            assertThat(rig.show(Lineup.UNLIMITED, both.get(minute % 2)).wantsFlash())
                    .isFalse();
            rig.assertShows(both.get(minute % 2));
            rig.pass(Duration.ofMinutes(1));
        }

        assertWrites(6);
    }

    @Test
    void aPictureThatFlipsWithNothingStaysInFlash() {
        for (int i = 0; i < 20; i++) {
            rig.show(CODE);
            rig.assertShows(CODE);
            rig.show();
            assertThat(rig.simulated.panel().isDark()).isTrue();
            rig.pass(Duration.ofMinutes(2));
        }

        assertWrites(4);
    }

    @Test
    void slowerChangesStopWritingAfter24AndWriteAgainAfterAQuietDay() {
        for (int i = 0; i < 60; i++) {
            rig.show(Bench.text("No. " + i));
            rig.pass(Duration.ofMinutes(15));
        }
        rig.show(CODE);
        rig.assertShows(CODE);
        assertWrites(1 + 24);

        rig.pass(Duration.ofDays(1));
        rig.show(Bench.text("Calm"));

        assertThat(rig.simulated.files()).containsExactly("font 1", "zone 1 program 0");
    }

    @Test
    void whatTheAllowanceHasNoRoomForIsShownFromRamBesideWhatStays() {
        rig.show(Program.of(Rig.text("Stays", Rig.TOP), Rig.text("Old", Rig.BOTTOM)));
        Program next = Program.of(Rig.text("Stays", Rig.TOP), Rig.text("Nový ž", Rig.BOTTOM));

        assertThat(rig.show(1, next).wantsFlash()).isTrue();

        rig.assertShows(next);
        assertWrites(4);
        assertThat(rig.simulated.files()).containsExactly("font 1", "zone 1 program 0");
        assertThat(rig.requestsOf(() -> rig.show(0, next)))
                .doesNotHaveAnyElementsOfTypes(ClearScreen.class, FillBox.class, DeleteZone.class);

        assertThat(rig.show(3, next).wantsFlash()).isFalse();
        assertThat(rig.show(0, next).wantsFlash()).isFalse();

        rig.cutPower();
        rig.assertShows(next);
        assertWrites(7);
    }

    @Test
    void picturesTakeTurnsWithNoAllowanceAtAll() {
        assertThat(rig.show(0, CODE, Bench.text("Ž")).wantsFlash()).isTrue();
        Pixels first = rig.simulated.panel();

        rig.refreshWhenDue();

        assertThat(List.of(first, rig.simulated.panel()))
                .containsExactlyInAnyOrder(rig.bench.preview("FC4", CODE), rig.bench.preview("FC4", Bench.text("Ž")));
        assertWrites(0);
    }

    @ParameterizedTest
    @CsvSource({"LOSE_REPLY, 5", "BUSY, 3", "CORRUPT_REQUEST, 3"})
    void aRetryCountsIfTheCardMayHaveWrittenTwice(Mishap mishap, int writes) {
        Card hasty = rig.bench.attach(rig.sign, "FC4", Bench.PANEL, Duration.ofMillis(400));
        rig.sign.script(mishap, request -> request instanceof WritePicture);
        rig.sign.script(mishap, request -> request instanceof PlayPicture);

        show(hasty, CODE);

        assertThat(hasty.flashWrites()).isEqualTo(rig.simulated.flashWrites()).isEqualTo(writes);
    }

    @Test
    void uploadsAndSettingsCount() {
        perform(rig.card, new Action.Firmware(new Upload(Bytes.of(new byte[3000]))));
        perform(rig.card, new Action.PanelSettings(128, 32, Colors.RED_GREEN));
        done(rig.card.setBrightness(10, Priority.OPERATOR));

        assertWrites(3);
    }

    private void assertWrites(int count) {
        assertThat(rig.card.flashWrites())
                .isEqualTo(rig.simulated.flashWrites())
                .isEqualTo(count);
    }
}
