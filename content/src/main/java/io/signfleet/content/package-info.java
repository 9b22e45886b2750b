/** What a sign is to show, how its text is broken into lines and pages, and how that looks in pixels. */
package io.signfleet.content;
