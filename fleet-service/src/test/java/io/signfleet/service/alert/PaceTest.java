package io.signfleet.service.alert;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

class PaceTest {
    private static final Pace PACE = new Pace(Duration.ofSeconds(30), Duration.ofMinutes(2), Duration.ofMinutes(5));

    @Test
    void signsThatAreFoundDownOverAPollPeriodShareOneMessage() {
        assertThat(messagesInAnHour(second -> second <= 30)).containsExactly(65);
        assertThat(messagesInAnHour(Set.of(0, 35)::contains)).containsExactly(70);
    }

    @Test
    void newsThatNeverLetsUpStillGoesOut() {
        assertThat(messagesInAnHour(second -> true)).startsWith(175, 355);
    }

    @Test
    void aChannelGetsABurstAndThenAMessageEveryFiveMinutes() {
        List<Integer> sent = messagesInAnHour(second -> second % 40 == 0);

        assertThat(sent).hasSize(21).startsWith(35, 75, 115).endsWith(2735, 3035, 3335);
    }

    /** The seconds at which a channel gets a message, if looks at these seconds have news. */
    private static List<Integer> messagesInAnHour(IntPredicate hasNews) {
        List<Integer> sent = new ArrayList<>();
        List<Instant> news = new ArrayList<>();
        Instant restedAt = Instant.EPOCH;
        for (int second = 0; second < 3600; second += (int) PACE.tick().toSeconds()) {
            Instant now = Instant.ofEpochSecond(second);
            if (hasNews.test(second)) {
                news.add(now);
            }
            if (!news.isEmpty() && !now.isBefore(PACE.messageDueAt(news.get(0), news.get(news.size() - 1), restedAt))) {
                sent.add(second);
                news.clear();
                restedAt = Pace.restedAfterMessage(restedAt, now);
            }
        }
        return sent;
    }
}
