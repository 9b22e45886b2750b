/**
 * Links to cards. A link has one request in flight and the rest waiting by priority; it times requests out, tries them
 * again and reconnects. All of it runs on one event loop, whatever the number of links.
 */
package io.signfleet.transport;
