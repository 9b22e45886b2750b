/**
 * Onbon's BX-6 pixel cards (6Q, 6E), which have no fonts. A {@link io.signfleet.protocol.bx6.Frame} carries one request
 * or reply under one of two headers, and {@link io.signfleet.protocol.bx6.Commands} lists them all.
 */
package io.signfleet.protocol.bx6;
