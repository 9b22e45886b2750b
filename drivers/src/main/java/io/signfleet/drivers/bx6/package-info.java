/** The driver for Onbon's BX-6 pixel cards. Every zone is rendered, and sent as a dynamic area. */
package io.signfleet.drivers.bx6;
