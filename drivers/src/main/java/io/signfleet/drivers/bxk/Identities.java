package io.signfleet.drivers.bxk;

import io.signfleet.drivers.CardException;
import io.signfleet.protocol.bxk.CardType;
import io.signfleet.protocol.bxk.NetworkCommands;
import io.signfleet.protocol.bxk.SystemCommands;
import io.smallrye.mutiny.Uni;
import java.util.Optional;

/** Tells which card answers: by its barcode or, where it has none, by its MAC address. */
final class Identities {
    /** After so many tries with no MAC address we stop asking, as each may cost a timeout. */
    private static final int MAX_MISSES = 3;

    private Optional<String> mac = Optional.empty();
    private int misses;

    /** Printable ASCII that says something. Erased flash reads as all 00 or all FF. */
    static Optional<String> clean(String text) {
        return Optional.of(text.strip()).filter(stripped -> stripped.matches("[ -~]+") && !stripped.matches("0+|F+"));
    }

    static Optional<String> barcodeOf(SystemCommands.Status status) {
        return status.barcode().flatMap(Identities::clean);
    }

    static Optional<String> of(NetworkCommands.Heartbeat heartbeat) {
        return heartbeat.barcode().flatMap(Identities::clean).or(() -> macOf(heartbeat));
    }

    /** It costs a request only on a card with a network port and no barcode. */
    Uni<Optional<String>> read(Session session, CardType type, SystemCommands.Status status) {
        Optional<String> barcode = barcodeOf(status);
        if (barcode.isPresent() || !type.hasEthernet() || (mac.isEmpty() && misses >= MAX_MISSES)) {
            return Uni.createFrom().item(barcode);
        }
        return session.call(new NetworkCommands.Search())
                .map(Identities::macOf)
                .onFailure(CardException.class)
                .recoverWithItem(() -> mac)
                .invoke(found -> {
                    mac = found;
                    misses = found.isEmpty() ? misses + 1 : 0;
                });
    }

    private static Optional<String> macOf(NetworkCommands.Heartbeat heartbeat) {
        return Optional.of(heartbeat.mac()).filter(address -> !address.matches("[0:]+|[F:]+"));
    }
}
