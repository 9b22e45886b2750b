/** When campaigns are on, and which of them win. Pure functions of a time zone and an instant. */
package io.signfleet.service.schedule;
