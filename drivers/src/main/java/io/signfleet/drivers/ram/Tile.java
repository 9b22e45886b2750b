package io.signfleet.drivers.ram;

import io.signfleet.content.Box;
import io.signfleet.content.PlacedZone;
import io.signfleet.content.TextZone;

/** One dynamic area of a program: a zone, or a band of one that is too large for an area or for the link. */
public record Tile(int id, Box box, PlacedZone source) {
    /** How many dynamic areas a card of either family has. */
    public static final int MAX_AREAS = 32;

    /** The same area of a live zone that reads so. */
    Tile reading(TextZone text) {
        return new Tile(id, box, new PlacedZone(text, source.box()));
    }
}
