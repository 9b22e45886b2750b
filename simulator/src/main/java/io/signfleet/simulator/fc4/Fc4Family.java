package io.signfleet.simulator.fc4;

import io.signfleet.content.Panel;
import io.signfleet.protocol.fc4.Frame;
import io.signfleet.simulator.CardFamily;
import io.signfleet.simulator.Controller;
import java.time.InstantSource;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** The one FC4 model. It is public for the service loader. */
public final class Fc4Family implements CardFamily {
    private static final AtomicLong SERIAL = new AtomicLong();

    @Override
    public List<String> models() {
        return List.of("FC4");
    }

    @Override
    public int factoryAddress() {
        return Frame.FACTORY_ADDRESS;
    }

    @Override
    public Controller<?> create(String model, Panel panel, int address) {
        if (!Frame.isGid(address)) {
            throw new IllegalArgumentException(
                    "address must be a GID, two bytes of 1 to 254 such as 257, not " + address);
        }
        long serial = SERIAL.incrementAndGet();
        InstantSource time = InstantSource.system();
        return new Fc4Controller(new Fc4Card(panel, address, serial, time), serial, time);
    }
}
