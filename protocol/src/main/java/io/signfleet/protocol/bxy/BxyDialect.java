package io.signfleet.protocol.bxy;

import io.signfleet.protocol.bxk.BxkDialect;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.protocol.wire.Dialect;
import java.util.Optional;

/** Reads BX-Y frames. Nothing in a frame names its family, so those that BX-K has too read as either. */
public final class BxyDialect implements Dialect {
    @Override
    public String family() {
        return "BX-Y";
    }

    @Override
    public Optional<Message> read(Bytes frame) {
        return BxkDialect.frameIn(frame).map(BxyCommands.TABLE::read);
    }
}
