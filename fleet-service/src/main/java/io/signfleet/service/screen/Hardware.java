package io.signfleet.service.screen;

import io.signfleet.content.Panel;

/** All of a screen that its driver is told. When any of it changes, the screen may be another card. */
public record Hardware(String model, String link, int address, Panel panel) {}
