package io.signfleet.service.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.drivers.Card;
import io.signfleet.drivers.Drift;
import io.signfleet.service.json.Json;
import io.smallrye.mutiny.Uni;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TimekeeperTest {
    private static final Instant FIRST = Instant.parse("2027-01-01T12:00:00Z");
    private static final Instant NEXT = FIRST.plusSeconds(30);

    private final Timekeeper keeper = new Timekeeper(Json.read("{}", CardState.class));

    @Test
    void aClockThatIsWrongAgainAtTheNextPollIsANewEvent() {
        Card card = answering(Uni.createFrom().voidItem());

        keeper.keep(card, ahead(-5000), FIRST);
        keeper.keep(card, ahead(600), NEXT);

        assertThat(keeper.setAt()).isEqualTo(NEXT);
        assertThat(keeper.wasAhead()).isEqualTo(600);
        assertThat(keeper.ahead()).isZero();
    }

    @Test
    void aClockThatCannotBeSetIsOneEvent() {
        Card card = answering(Uni.createFrom().failure(new IOException("refused")));

        keeper.keep(card, ahead(600), FIRST);
        keeper.keep(card, ahead(600), NEXT);

        assertThat(keeper.setAt()).isEqualTo(FIRST);
        assertThat(keeper.ahead()).isEqualTo(600);
    }

    private static Drift ahead(long seconds) {
        return new Drift(Optional.of(Duration.ofSeconds(seconds)), false);
    }

    private static Card answering(Uni<Void> answer) {
        return (Card) Proxy.newProxyInstance(
                Card.class.getClassLoader(), new Class<?>[] {Card.class}, (proxy, method, arguments) -> answer);
    }
}
