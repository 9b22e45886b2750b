/** Campaigns as a calendar shows them: when each is on, by the screens' own clocks, and whether it is hidden then. */
package io.signfleet.service.agenda;
