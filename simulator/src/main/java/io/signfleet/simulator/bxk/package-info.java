/**
 * BX-K cards as their manual describes them: what they accept, keep and draw. {@code docs/bx-k.md} lists what is
 * assumed where the manual is silent.
 */
package io.signfleet.simulator.bxk;
