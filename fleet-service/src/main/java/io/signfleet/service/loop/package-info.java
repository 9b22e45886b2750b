/** Background work on an event loop. */
package io.signfleet.service.loop;
