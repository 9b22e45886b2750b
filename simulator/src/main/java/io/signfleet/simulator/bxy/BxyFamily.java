package io.signfleet.simulator.bxy;

import io.signfleet.content.Panel;
import io.signfleet.simulator.CardFamily;
import io.signfleet.simulator.Controller;
import java.util.List;

/** It is public for the service loader. */
public final class BxyFamily implements CardFamily {
    private static final int MAX_ADDRESS = 0x7FFF;

    @Override
    public List<String> models() {
        return List.of("BX-Y");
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
        return new BxyController(new BxyCard(panel), address);
    }
}
