package io.signfleet.drivers.search;

import io.signfleet.drivers.Sighting;
import io.signfleet.transport.LinkAddress;

/** A card, and the link on which it can be reached. */
public record Found(LinkAddress link, Sighting sighting) {}
