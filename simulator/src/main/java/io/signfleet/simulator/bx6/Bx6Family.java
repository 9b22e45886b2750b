package io.signfleet.simulator.bx6;

import io.signfleet.content.Colors;
import io.signfleet.content.Panel;
import io.signfleet.protocol.bx6.CardType;
import io.signfleet.simulator.CardFamily;
import io.signfleet.simulator.Controller;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Every {@link CardType}. It is public for the service loader. */
public final class Bx6Family implements CardFamily {
    private static final int MAX_ADDRESS = 0x7FFF;
    private static final AtomicInteger SERIAL = new AtomicInteger();

    @Override
    public List<String> models() {
        return Stream.of(CardType.values()).map(CardType::model).toList();
    }

    @Override
    public int factoryAddress() {
        return 1;
    }

    @Override
    public Controller<?> create(String model, Panel panel, int address) {
        if (address < 0 || address > MAX_ADDRESS) {
            throw new IllegalArgumentException("address must be from 0 to " + MAX_ADDRESS + ", not " + address);
        }
        CardType type = Stream.of(CardType.values())
                .filter(known -> known.model().equals(model))
                .findFirst()
                .orElseThrow();
        if (!type.fullColor() && panel.colors() == Colors.RGB) {
            throw new IllegalArgumentException("colors must be mono or red-green on a " + model);
        }
        return new Bx6Controller(new Bx6Card(new Nameplate(type, panel, address, SERIAL.incrementAndGet())));
    }
}
