/** Metrics for Prometheus. Every label has a fixed set of values, so a larger fleet makes no more series. */
package io.signfleet.service.metrics;
