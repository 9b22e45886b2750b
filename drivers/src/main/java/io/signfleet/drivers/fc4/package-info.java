/**
 * The driver for "Font Card 4.0" cards. A program's zones become the card's zones, and their pages its programs. The
 * card can read all of them back, so a delivery compares before it writes.
 */
package io.signfleet.drivers.fc4;
