/**
 * "Font Card 4.0" cards. A {@link io.signfleet.protocol.fc4.Frame} carries one request or reply, and
 * {@link io.signfleet.protocol.fc4.Commands} lists them all. Files reach a card in the packets of a
 * {@link io.signfleet.protocol.fc4.Transfer}.
 */
package io.signfleet.protocol.fc4;
