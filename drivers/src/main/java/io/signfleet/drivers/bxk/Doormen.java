package io.signfleet.drivers.bxk;

import io.signfleet.protocol.bxk.GprsModem;
import io.signfleet.protocol.wire.Bytes;
import io.signfleet.transport.Doorman;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The two ways in which a card dials in. */
enum Doormen implements Doorman {
    /** A modem speaks first. It goes before {@link #ETHERNET}, as the card behind it may answer that greeting too. */
    GPRS {
        @Override
        public Bytes greeting() {
            return Bytes.EMPTY;
        }

        @Override
        public Optional<Caller> identify(Bytes heard) {
            if (heard.length() == 0 || heard.get(0) != 't') {
                return Optional.empty();
            }
            List<GprsModem.Signal> signals = new ArrayList<>();
            GprsModem.INSTANCE.decoder(signals::add).feed(heard);
            return signals.stream()
                    .flatMap(signal -> signal instanceof GprsModem.Login login
                            ? Stream.of(login.id().strip())
                            : Stream.empty())
                    .filter(id -> !id.isEmpty())
                    .findFirst()
                    .map(id -> new Caller(id, Duration.ofSeconds(MOBILE_LAG_SECONDS)));
        }
    },

    /** A card gives its NetID when it is searched for. One with none goes by its identity. */
    ETHERNET {
        @Override
        public Bytes greeting() {
            return BxkFinder.SEARCH;
        }

        @Override
        public Optional<Caller> identify(Bytes heard) {
            return BxkFinder.heartbeatIn(heard)
                    .flatMap(heartbeat -> Identities.clean(heartbeat.netId()).or(() -> Identities.of(heartbeat)))
                    .map(id -> new Caller(id, Duration.ZERO));
        }
    };

    private static final int MOBILE_LAG_SECONDS = 10;
}
