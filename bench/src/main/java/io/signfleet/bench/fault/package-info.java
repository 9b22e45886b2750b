/** Seeded trials in which things go wrong while campaigns are edited, each judged against a simple model. */
package io.signfleet.bench.fault;
