/**
 * Onbon's BX-Y players over their serial port. They borrow BX-K's frames, areas and several of its commands, and add a
 * status and JSON commands of their own. {@link io.signfleet.protocol.bxy.BxyCommands} lists them all.
 */
package io.signfleet.protocol.bxy;
