/** Who may use the service: the administrator's login, sessions in the browser, and the bearer token. */
package io.signfleet.service.access;
