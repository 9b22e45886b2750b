/** Programs, whether they fit the screens that they are for, and how they look there. */
package io.signfleet.service.program;
