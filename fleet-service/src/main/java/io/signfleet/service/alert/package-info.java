/**
 * Alerts: faults that have lasted, and the messages that tell people of them. They follow from what is in the tables, so
 * it does not matter which replica talks to a card.
 *
 * <pre>
 * Lookout -> Incidents -> alert table -> Outbox -> Courier -> Webhooks, Mailer
 * </pre>
 */
package io.signfleet.service.alert;
