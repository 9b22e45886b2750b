package io.signfleet.drivers.bx6;

import io.signfleet.drivers.Driver;
import io.signfleet.drivers.Finder;
import io.signfleet.drivers.Model;
import io.signfleet.protocol.bx6.CardType;
import io.signfleet.transport.Doorman;
import java.util.List;
import java.util.stream.Stream;

/** Public for the service loader only. Get its models from {@link Models}. */
public final class Bx6Driver implements Driver {
    static final String FAMILY = "BX-6";

    @Override
    public String family() {
        return FAMILY;
    }

    @Override
    public List<Model> models() {
        return Stream.of(CardType.values()).<Model>map(Bx6Model::new).toList();
    }

    @Override
    public List<Doorman> doormen() {
        return List.of(new Bx6Doorman());
    }

    @Override
    public Finder finder() {
        return new Bx6Finder();
    }
}
