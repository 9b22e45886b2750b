package io.signfleet.service.routine;

/** Where a screen stands, in degrees north and east. */
public record Location(double latitude, double longitude) {}
