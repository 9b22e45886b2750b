package io.signfleet.service.schedule;

import io.signfleet.service.json.Json;
import java.util.List;

/** Schedules for tests, from the fields of their stored JSON. Single quotes stand for double ones. */
final class Schedules {
    private static final List<Calendar> CALENDARS = Json.readList("""
            [{'id': 1, 'name': 'Holidays', 'entries': [{'date': '2020-12-25', 'name': 'Christmas Day', 'rrule': 'FREQ=YEARLY'}]},
             {'id': 2, 'name': 'Fair', 'entries': [{'date': '2027-06-01', 'end_date': '2027-06-04', 'except_dates': ['2027-06-03']}]},
             {'id': 3, 'name': 'Weekends', 'entries': [{'date': '2022-01-01', 'end_date': '2022-01-02', 'rrule': 'FREQ=WEEKLY'}]}]
            """.replace('\'', '"'), Calendar.class);

    private Schedules() {}

    static Timing timing(String fields) {
        return timing(Json.read("{" + fields.replace('\'', '"') + "}", Schedule.class));
    }

    static Timing timing(Schedule schedule) {
        return new Calendars(CALENDARS).timingOf(schedule);
    }
}
