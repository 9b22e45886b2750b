/** What every case needs: the service as a process, its API, clocks, and the table of results. */
package io.signfleet.bench.rig;
