/** Live values: set over HTTP or MQTT, kept in PostgreSQL, and mirrored in memory for the drivers. */
package io.signfleet.service.value;
