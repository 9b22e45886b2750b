package io.signfleet.drivers.bxk;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.drivers.Bench;
import io.signfleet.drivers.Lineup;
import io.signfleet.protocol.bxk.CardType;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanningTest {
    private static final ZonedDateTime NOW = ZonedDateTime.parse("2027-01-04T08:00:00.100Z");
    private static final Lineup OPEN = Lineup.of(List.of(Bench.text("Open")));

    private final Planning first = Planning.of(OPEN, CardType.BX_6K2, Bench.PANEL, NOW);

    @Test
    void cardsThatAreAlikeShareItWithinASecond() {
        Lineup equal = Lineup.of(List.of(Bench.text("Open"))).allowing(3);

        assertThat(Planning.of(equal, CardType.BX_6K2, Bench.PANEL, NOW.plusNanos(800_000_000)))
                .isSameAs(first);
    }

    @Test
    void anyDifferenceThatAPlanDependsOnKeepsThemApart() {
        assertThat(List.of(
                        Planning.of(Lineup.of(List.of(Bench.text("Full"))), CardType.BX_6K2, Bench.PANEL, NOW),
                        Planning.of(OPEN, CardType.BX_6K1, Bench.PANEL, NOW),
                        Planning.of(OPEN, CardType.BX_6K2, new Panel(96, 16, Colors.MONO), NOW),
                        Planning.of(OPEN, CardType.BX_6K2, Bench.PANEL, NOW.plusSeconds(1)),
                        Planning.of(
                                OPEN, CardType.BX_6K2, Bench.PANEL, NOW.withZoneSameInstant(ZoneId.of("Asia/Tokyo")))))
                .doesNotContain(first);
    }

    @Test
    void eachCardGetsThePlanForWhatItHoldsAndMayWrite() {
        Plan empty = first.planFor(List.of(), 1);

        assertThat(empty.toWrite()).hasSize(1);
        assertThat(first.planFor(empty.items(), 1).toWrite()).isEmpty();
        assertThat(first.planFor(List.of(), 0).wantsFlash()).isTrue();
    }
}
