/** A simulated "Font Card 4.0": its settings, files, zones and events, and the panel that they make. */
package io.signfleet.simulator.fc4;
