/** Keeps the calendars that schedules name, and reads them from iCalendar files. */
package io.signfleet.service.calendar;
