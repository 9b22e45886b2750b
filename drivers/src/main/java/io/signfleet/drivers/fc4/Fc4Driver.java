package io.signfleet.drivers.fc4;

import io.signfleet.drivers.Driver;
import io.signfleet.drivers.Finder;
import io.signfleet.drivers.Model;
import io.signfleet.transport.Doorman;
import java.util.List;

/** Public for the service loader only. Get its model from {@link Models}. */
public final class Fc4Driver implements Driver {
    @Override
    public String family() {
        return Fc4Model.NAME;
    }

    @Override
    public List<Model> models() {
        return List.of(new Fc4Model());
    }

    @Override
    public List<Doorman> doormen() {
        return List.of(new Fc4Doorman());
    }

    @Override
    public Finder finder() {
        return new Fc4Finder();
    }
}
