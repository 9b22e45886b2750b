/** A plan's brightness and power over one day at one place. Pure functions. */
package io.signfleet.service.routine;
