/** How programs look on screens: single pictures, and films that a browser can play. */
package io.signfleet.service.preview;
