package io.signfleet.simulator;

import io.signfleet.content.Panel;
import java.util.List;

/** Makes the cards of one family. Families are found by {@link java.util.ServiceLoader}. */
public interface CardFamily {
    /** The maker's names for its cards. */
    List<String> models();

    /** The address with which its cards leave the factory. */
    int factoryAddress();

    /**
     * A powered card as it leaves the factory, with a serial number of its own.
     *
     * @throws IllegalArgumentException if the family has no such address
     */
    Controller<?> create(String model, Panel panel, int address);
}
