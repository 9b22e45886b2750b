/** Proof of play and uptime: what each screen was confirmed to hold and when, the reports on it, and how long it is kept. */
package io.signfleet.service.history;
