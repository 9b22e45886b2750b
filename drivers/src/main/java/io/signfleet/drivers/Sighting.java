package io.signfleet.drivers;

import io.signfleet.content.Colors;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A card that has answered a search, and what it said of itself. What it did not say is absent.
 *
 * @param model the nearest {@link Model#name}
 * @param identity as a {@link Reading} of the same card has it
 */
public record Sighting(
        String model,
        int address,
        Optional<String> identity,
        OptionalInt width,
        OptionalInt height,
        Optional<Colors> colors,
        Optional<String> firmware) {}
