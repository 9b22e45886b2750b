/** Plans: brightness and power over the day, for a target. */
package io.signfleet.service.plan;
