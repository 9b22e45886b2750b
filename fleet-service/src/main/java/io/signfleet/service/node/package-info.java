/** The processes that share the database: their leases, which link belongs to which, and what they ask of each other. */
package io.signfleet.service.node;
