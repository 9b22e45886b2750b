package io.signfleet.drivers.bxk;

import io.signfleet.drivers.Driver;
import io.signfleet.drivers.Model;
import io.signfleet.protocol.bxk.CardType;
import java.util.List;
import java.util.stream.Stream;

/** Public for the service loader only. Get its models from {@link Models}. */
public final class BxkDriver implements Driver {
    @Override
    public List<Model> models() {
        return Stream.of(CardType.values()).<Model>map(BxkModel::new).toList();
    }
}
