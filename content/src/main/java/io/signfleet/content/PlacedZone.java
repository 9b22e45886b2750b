package io.signfleet.content;

/** A zone with its box on one panel. */
public record PlacedZone(Zone zone, Box box) {}
