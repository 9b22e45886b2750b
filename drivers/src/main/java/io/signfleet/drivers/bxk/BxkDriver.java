package io.signfleet.drivers.bxk;

import io.signfleet.drivers.Driver;
import io.signfleet.drivers.Finder;
import io.signfleet.drivers.Model;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.transport.Doorman;
import java.util.List;
import java.util.stream.Stream;

/** Public for the service loader only. Get its models from {@link Models}. */
public final class BxkDriver implements Driver {
    @Override
    public String family() {
        return "BX-K";
    }

    @Override
    public List<Doorman> doormen() {
        return List.of(Doormen.values());
    }

    @Override
    public Finder finder() {
        return new BxkFinder();
    }

    @Override
    public List<Model> models() {
        return Stream.of(CardType.values()).<Model>map(BxkModel::new).toList();
    }
}
