/** Backing the database up into one archive, and putting that back. It runs over JDBC, with or without the service. */
package io.signfleet.service.backup;
