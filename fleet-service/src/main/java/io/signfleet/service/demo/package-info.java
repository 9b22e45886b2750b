/** The demo's fleet. It is set up through the API, as anybody's would be. */
package io.signfleet.service.demo;
