/**
 * What the drivers share whose cards hold our content in dynamic areas only, and cannot report it. It is public for
 * them, and no part of the library's interface.
 */
package io.signfleet.drivers.ram;
