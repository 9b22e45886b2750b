package io.signfleet.service.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.drivers.Coverage;
import io.signfleet.service.screen.Connection;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class WearTest {
    private static final Instant MIDNIGHT_IN_SHANGHAI = Instant.parse("2027-01-01T16:00:00Z");

    private static Wear at(Instant now, int writesToday) {
        return at(now, writesToday, false);
    }

    private static Wear at(Instant now, int writesToday, boolean wantsFlash) {
        var stored = new CardState(
                1,
                Connection.ONLINE,
                null,
                null,
                true,
                null,
                null,
                null,
                null,
                null,
                false,
                "",
                false,
                500,
                writesToday,
                MIDNIGHT_IN_SHANGHAI,
                10,
                wantsFlash,
                null,
                null,
                null);
        return new Wear(stored, 10, Clock.fixed(now, ZoneId.of("Asia/Shanghai")));
    }

    @Test
    void theBudgetRenewsAtTheScreensOwnMidnight() {
        Wear evening = at(MIDNIGHT_IN_SHANGHAI.minusSeconds(1), 7);
        Wear morning = at(MIDNIGHT_IN_SHANGHAI, 7);

        evening.count(4, "Gate");
        morning.count(4, "Gate");

        assertThat(List.of(evening.allowance(), morning.allowance())).containsExactly(0, 6);
        assertThat(List.of(evening.writes(), morning.writes())).containsOnly(504L);
        assertThat(morning.renewsAt()).isEqualTo("2027-01-02T16:00:00Z");
    }

    @Test
    void whatWasKeptOutOfFlashIsRememberedByTheNextAgent() {
        Wear before = at(MIDNIGHT_IN_SHANGHAI.minusSeconds(1), 10);
        before.delivered(new Coverage(Optional.empty(), true));

        assertThat(at(MIDNIGHT_IN_SHANGHAI, 10, before.isWanting()).canCatchUp())
                .isTrue();
        assertThat(at(MIDNIGHT_IN_SHANGHAI, 10, false).canCatchUp()).isFalse();
    }

    @Test
    void whatWasKeptOutOfFlashCatchesUpOnceWhenTheBudgetHasRenewed() {
        Wear evening = at(MIDNIGHT_IN_SHANGHAI.minusSeconds(1), 10);
        Wear morning = at(MIDNIGHT_IN_SHANGHAI, 10);

        evening.delivered(new Coverage(Optional.empty(), true));
        morning.delivered(new Coverage(Optional.empty(), true));

        assertThat(List.of(evening.canCatchUp(), morning.canCatchUp(), morning.canCatchUp()))
                .containsExactly(false, true, false);
    }
}
