/** The timed cases, and the baselines that they are held against. */
package io.signfleet.bench.speed;
