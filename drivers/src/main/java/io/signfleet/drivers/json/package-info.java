/** Commands, replies and maintenance as JSON, by the names of their records' components. */
package io.signfleet.drivers.json;
