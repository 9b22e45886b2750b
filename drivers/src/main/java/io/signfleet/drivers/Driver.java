package io.signfleet.drivers;

import java.util.List;

/** One card family. Drivers are found through {@link java.util.ServiceLoader}, so nothing else has to list them. */
public interface Driver {
    List<Model> models();
}
