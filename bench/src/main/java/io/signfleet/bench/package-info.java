/** What {@code ./signfleet bench} runs. {@code docs/performance.md} has the method. The simulated signs live in this process. */
package io.signfleet.bench;
