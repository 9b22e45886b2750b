/** What the drivers share among themselves. It is public for them, and no part of the library's interface. */
package io.signfleet.drivers.support;
