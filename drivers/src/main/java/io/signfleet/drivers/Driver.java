package io.signfleet.drivers;

import io.signfleet.transport.Doorman;
import java.util.List;

/** One card family. Drivers are found through {@link java.util.ServiceLoader}, so nothing else has to list them. */
public interface Driver {
    /** {@code BX-K}, {@code FC4} and so on. */
    String family();

    List<Model> models();

    /** How its cards are recognised when they dial in; none if they cannot. */
    List<Doorman> doormen();

    Finder finder();
}
