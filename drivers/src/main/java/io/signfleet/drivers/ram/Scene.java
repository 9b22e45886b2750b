package io.signfleet.drivers.ram;

import io.signfleet.content.Values;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * All the areas that a card shows at one time.
 *
 * @param until when the card is to drop them by itself
 */
record Scene(List<Tile> tiles, Values values, Optional<Instant> until) {
    static final Scene EMPTY = new Scene(List.of(), Values.NONE, Optional.empty());
}
