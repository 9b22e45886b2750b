package io.signfleet.simulator.bxk;

import io.signfleet.content.Panel;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.simulator.CardFamily;
import io.signfleet.simulator.Controller;
import java.time.InstantSource;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** Every {@link CardType}. It is public for the service loader. */
public final class BxkFamily implements CardFamily {
    private static final int MAX_ADDRESS = 0x7FFF;
    private static final AtomicLong SERIAL = new AtomicLong();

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
        String barcode = String.format(Locale.ROOT, "SIM%013d", SERIAL.incrementAndGet());
        return new BxkController(new BxkCard(new Hardware(type, panel, address, barcode), InstantSource.system()));
    }
}
