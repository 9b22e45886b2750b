/**
 * The running side of the service. An {@code Agent} for each screen talks to its card, and the {@code Dispatcher}
 * carries tasks and results between the agents and the database, in batches. All of it runs on one event loop.
 */
package io.signfleet.service.dispatch;
