/** Server-sent events, which tell the dashboard what to load again. */
package io.signfleet.service.event;
