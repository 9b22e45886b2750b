package io.signfleet.drivers.bxy;

import io.signfleet.drivers.Driver;
import io.signfleet.drivers.Finder;
import io.signfleet.drivers.Model;
import io.signfleet.transport.Doorman;
import java.util.List;

/** Public for the service loader only. Get its model from {@link Models}. */
public final class BxyDriver implements Driver {
    @Override
    public String family() {
        return BxyModel.NAME;
    }

    @Override
    public List<Model> models() {
        return List.of(new BxyModel());
    }

    @Override
    public List<Doorman> doormen() {
        return List.of();
    }

    @Override
    public Finder finder() {
        return new BxyFinder();
    }
}
