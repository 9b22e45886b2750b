/** The driver for Onbon's BX-K font cards. Programs become files in flash, shown with the card's own fonts. */
package io.signfleet.drivers.bxk;
