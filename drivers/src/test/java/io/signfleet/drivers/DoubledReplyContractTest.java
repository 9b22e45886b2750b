package io.signfleet.drivers;

import static org.assertj.core.api.Assertions.assertThat;

import io.signfleet.content.Color;
import io.signfleet.content.LiveZone;
import io.signfleet.content.Program;
import io.signfleet.content.TextZone;
import io.signfleet.content.Value;
import io.signfleet.content.Values;
import io.signfleet.simulator.Mishap;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.transport.Priority;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** The copy of one reply must not confirm the next request, if that has been lost. Every request of a change gets its turn. */
@ParameterizedClass
@MethodSource("io.signfleet.drivers.Bench#oneModelEach")
class DoubledReplyContractTest {
    @AutoClose
    private final Bench bench = new Bench();

    private final String model;
    private final SimulatedSign sign;
    private final Card card;

    DoubledReplyContractTest(String model) {
        this.model = model;
        sign = bench.sign(model);
        card = bench.attach(sign, model, Bench.PANEL, Duration.ofMillis(250));
    }

    @Test
    void aProgram() {
        atEveryRequest(text -> Bench.show(card, text));
    }

    @Test
    void anEmergencyRightAfterAnother() {
        atEveryRequest(text -> Stream.of("Wait", text)
                .forEach(each -> Bench.done(card.takeOver(TextZone.of(each, Color.RED), Optional.empty()))));
    }

    @Test
    void anEmergencyRightAfterAValue() {
        var counter = new AtomicInteger();
        Values values = name -> Optional.of(new Value("" + counter.get(), Optional.empty(), Value.DEFAULT_FALLBACK));
        Lineup live = Lineup.of(List.of(Program.of(new LiveZone(TextZone.of("{{n}}", Color.RED)))))
                .with(values);

        atEveryRequest(() -> Bench.done(card.show(live, Priority.OPERATOR)), text -> {
            counter.incrementAndGet();
            Bench.done(card.refresh(Priority.SCHEDULE));
            Bench.done(card.takeOver(TextZone.of(text, Color.RED), Optional.empty()));
        });
    }

    private void atEveryRequest(Consumer<String> change) {
        atEveryRequest(() -> {}, change);
    }

    private void atEveryRequest(Runnable prepare, Consumer<String> change) {
        var requests = new AtomicInteger();
        int turn = 0;
        do {
            int doubled = ++turn;
            prepare.run();
            requests.set(0);
            sign.script(Mishap.DOUBLE_REPLY, request -> requests.incrementAndGet() == doubled);
            sign.script(Mishap.LOSE_REQUEST, request -> requests.get() == doubled && requests.incrementAndGet() > 0);

            String text = "No " + turn;
            Awaitility.await()
                    .pollDelay(Duration.ZERO)
                    .ignoreExceptionsInstanceOf(CardException.class)
                    .atMost(Duration.ofMinutes(1))
                    .until(() -> {
                        change.accept(text);
                        return true;
                    });

            assertThat(sign.card().panel())
                    .as("with reply %d doubled", turn)
                    .isEqualTo(bench.preview(model, Bench.text(text)));
        } while (requests.get() > turn);
    }
}
