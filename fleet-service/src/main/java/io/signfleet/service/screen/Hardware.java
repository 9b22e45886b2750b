package io.signfleet.service.screen;

import io.signfleet.content.Panel;
import java.time.ZoneId;

/** All of a screen that its driver is told. When any of it changes, the driver starts afresh. */
public record Hardware(String model, String link, int address, Panel panel, ZoneId timeZone) {}
