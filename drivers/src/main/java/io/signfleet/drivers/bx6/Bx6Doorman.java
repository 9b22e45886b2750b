package io.signfleet.drivers.bx6;

import io.signfleet.protocol.bx6.NetworkCommands;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.transport.Doorman;
import java.time.Duration;
import java.util.Optional;

/** A card speaks first, with a heartbeat whose barcode names it. */
final class Bx6Doorman implements Doorman {
    @Override
    public Bytes greeting() {
        return Bytes.EMPTY;
    }

    @Override
    public Optional<Caller> identify(Bytes heard) {
        return Sightings.replyIn(heard, NetworkCommands.Heartbeat.class)
                .flatMap(heartbeat -> Sightings.identity(heartbeat.barcode()))
                .map(barcode -> new Caller(barcode, Duration.ZERO));
    }
}
