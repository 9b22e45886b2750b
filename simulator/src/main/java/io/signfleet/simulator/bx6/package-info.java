/** Simulated BX-6 pixel cards. */
package io.signfleet.simulator.bx6;
