package io.signfleet.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class LobbyTest {
    private static final DialInLimits LIMITS = DialInLimits.DEFAULT;

    private long now;
    private int next;
    private final Lobby<Integer> lobby = new Lobby<>(LIMITS, () -> now);

    @Test
    void tenThousandCardsMayWaitAtOnceAndNoMore() {
        for (int i = 0; i < 10_000; i++) {
            assertThat(enter("10.0." + i / 256 + "." + i % 256)).isEmpty();
        }

        assertThat(enter("10.1.0.0")).contains(10_000);
        now += LIMITS.grace().toNanos();
        assertThat(enter("10.1.0.0")).contains(0);
    }

    @Test
    void oneAddressHasItsShareAndItsIdlersMakeWayAfterTheirGrace() {
        assertThat(flood("192.0.2.1", 2001)).containsExactly(2000);

        now += LIMITS.grace().toNanos();
        assertThat(flood("192.0.2.1", 2)).containsExactly(0, 1);
        lobby.leave(7);
        assertThat(enter("192.0.2.1")).isEmpty();
    }

    @Test
    void aFloodThatFillsThePortNeitherKeepsOutNorPushesOutACardFromElsewhere() {
        for (int i = 0; i < 5; i++) {
            assertThat(flood("192.0.2." + i, 2000)).isEmpty();
        }

        int card = next;
        assertThat(enter("198.51.100.7")).contains(0);
        for (int i = 0; i < 20; i++) {
            now += LIMITS.grace().toNanos();
            assertThat(flood("192.0.2." + i, 2000)).hasSize(2000).doesNotContain(card);
        }
    }

    @Test
    void anIpv6NetworkCountsAsOneAddress() {
        flood("2001:db8:0:1::1", 2000);

        assertThat(enter("2001:db8:0:1::2")).contains(2000);
        assertThat(enter("2001:db8:0:2::1")).isEmpty();
    }

    private Optional<Integer> enter(String address) {
        return lobby.enter(next++, address);
    }

    /** Gives those who are out. */
    private List<Integer> flood(String address, int count) {
        List<Integer> out = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            enter(address).ifPresent(out::add);
        }
        return out;
    }
}
