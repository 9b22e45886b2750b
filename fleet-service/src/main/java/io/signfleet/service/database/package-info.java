/** PostgreSQL: transactions, notifications, and the embedded server. */
package io.signfleet.service.database;
