/** The driver for Onbon's BX-Y players, over their serial port. Zones become dynamic areas of text or pictures. */
package io.signfleet.drivers.bxy;
