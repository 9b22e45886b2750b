/** What the simulated cards share whose content is in dynamic areas: their state, and pages that move over time. */
package io.signfleet.simulator.ram;
