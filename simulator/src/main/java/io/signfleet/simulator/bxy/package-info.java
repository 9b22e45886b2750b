/** A simulated BX-Y player, as its serial port shows it. */
package io.signfleet.simulator.bxy;
