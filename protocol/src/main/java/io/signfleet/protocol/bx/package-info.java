/** What Onbon's families share: the marks and escapes around a frame. */
package io.signfleet.protocol.bx;
