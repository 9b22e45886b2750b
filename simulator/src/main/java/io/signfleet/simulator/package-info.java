/**
 * Virtual signs: the link in front of a card, and the faults of the line between them. What a card does with a frame
 * is up to its {@link io.signfleet.simulator.CardFamily}.
 */
package io.signfleet.simulator;
