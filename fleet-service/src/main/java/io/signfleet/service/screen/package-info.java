/** Screens: what people say of each sign, and what its card has said. */
package io.signfleet.service.screen;
