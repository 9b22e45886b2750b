package io.signfleet.drivers.fc4;

import static io.signfleet.drivers.Bench.done;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.signfleet.drivers.Bench;
import io.signfleet.drivers.CardException;
import io.signfleet.drivers.Finder;
import io.signfleet.drivers.Models;
import io.signfleet.drivers.Sighting;
import io.signfleet.protocol.fc4.AddressCommands.Found;
import io.signfleet.protocol.fc4.AddressCommands.SetSearchable;
import io.signfleet.protocol.fc4.Frame;
import io.signfleet.simulator.Mishap;
import io.signfleet.simulator.SimulatedLink;
import io.signfleet.simulator.SimulatedSign;
import io.signfleet.simulator.fc4.Fc4Card;
import io.signfleet.transport.LinkAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class BusSearchTest {
    private static final int FACTORY = Frame.FACTORY_ADDRESS;

    @AutoClose
    private final Bench bench = new Bench();

    private final SimulatedLink bus = bench.simulator.serial(115_200);

    @Test
    void eightNewCardsEachGetAFreeGidAndAreUnmutedAgain() {
        List<Fc4Card> cards = plugIn(8, FACTORY);

        List<Sighting> found = search(Map.of(259, Optional.empty()));

        assertThat(cards).extracting(Fc4Card::gid).containsExactlyInAnyOrder(258, 260, 261, 262, 263, 264, 265, 266);
        assertThat(found)
                .extracting(card -> card.identity().orElseThrow() + "@" + card.address())
                .containsExactlyInAnyOrderElementsOf(cards.stream()
                        .map(card -> card.uid() + "@" + card.gid())
                        .toList());
        assertThat(found).allSatisfy(card -> assertThat(card.width()).hasValue(128));
        assertThat(cards).allMatch(Fc4Card::isSearchable);
    }

    @Test
    void aScreensCardKeepsItsGidAndSoDoesACardThatIsAlone() {
        List<Fc4Card> crowd = plugIn(3, FACTORY);
        Fc4Card alone = plugIn(1, 258).get(0);

        List<Sighting> found = search(Map.of(FACTORY, Optional.of(crowd.get(2).uid())));

        assertThat(found).extracting(Sighting::address).containsExactly(257, 258, 259, 260);
        assertThat(crowd.get(2).gid()).isEqualTo(FACTORY);
        assertThat(alone.gid()).isEqualTo(258);
    }

    @Test
    void cardsAreUnmutedAfterAFailure() {
        SimulatedSign sign = bus.plugIn("FC4", Bench.PANEL, OptionalInt.empty());
        IntStream.range(0, 3).forEach(i -> sign.script(Mishap.LOSE_REPLY, new SetSearchable(false)::equals));

        assertThatThrownBy(() -> search(Map.of())).isInstanceOf(CardException.class);

        assertThat(sign.card().requests()).contains(new SetSearchable(false));
        assertThat(sign.card(Fc4Card.class).isSearchable()).isTrue();
    }

    @Test
    void noiseDoesNotMoveACard() {
        var crowd = new Crowd(false, Optional.empty());

        assertThat(crowd.hear(
                        new Overheard(List.of(new Answer(FACTORY, new Found("4A00000000000001", FACTORY))), true)))
                .isEmpty();
    }

    private List<Fc4Card> plugIn(int count, int gid) {
        return IntStream.range(0, count)
                .mapToObj(
                        i -> bus.plugIn("FC4", Bench.PANEL, OptionalInt.of(gid)).card(Fc4Card.class))
                .toList();
    }

    private List<Sighting> search(Map<Integer, Optional<String>> owners) {
        var wire = new Finder.Bus(bench.links(Duration.ofSeconds(1)), LinkAddress.parse(bus.link()), 1, 32, owners);
        return done(Models.family("FC4").finder().searchBus(wire).collect().asList());
    }
}
