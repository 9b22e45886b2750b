package io.signfleet.drivers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.simulator.Mishap;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.transport.Priority;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A dead card costs its neighbours one timeout, and a live one is not taken for dead because its poll is long. */
class PollContractTest {
    @AutoClose
    private final Bench bench = new Bench();

    @ParameterizedTest
    @MethodSource("io.signfleet.drivers.Bench#oneModelEach")
    void onlyItsFirstRequestHasASingleTry(String model) {
        SimulatedSign sign = bench.sign(model);
        Card card = bench.attach(sign, model);
        Bench.show(card, "A");

        sign.script(Mishap.LOSE_REQUEST, request -> true);
        assertThatThrownBy(() -> Bench.done(card.probe(Priority.POLL))).isInstanceOf(CardException.class);

        var requests = new AtomicInteger();
        sign.script(Mishap.LOSE_REQUEST, request -> requests.incrementAndGet() == 2);
        assertThat(Bench.done(card.probe(Priority.POLL)).intact()).isTrue();
    }
}
