/**
 * What every card can do, whatever its family. Look up a {@link io.signfleet.drivers.Model} by name, and attach it to a
 * link to get a {@link io.signfleet.drivers.Card}.
 */
package io.signfleet.drivers;
