/**
 * Onbon's BX-K font cards (4K, 5K, 5MK, 6K). A {@link io.signfleet.protocol.bxk.Frame} carries one request or reply,
 * and {@link io.signfleet.protocol.bxk.Commands} lists them all. The files in a card's flash are the bodies of a {@link
 * io.signfleet.protocol.bxk.CardFile}, and {@link io.signfleet.protocol.bxk.AreaText} is what an area shows.
 */
package io.signfleet.protocol.bxk;
