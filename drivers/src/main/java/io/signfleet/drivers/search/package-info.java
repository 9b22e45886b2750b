/** Finding cards of every family: by UDP, in a range of addresses, on a bus, or on a connection that they opened. */
package io.signfleet.drivers.search;
