package io.signfleet.service.demo;

import static io.signfleet.service.demo.Zones.row;
import static io.signfleet.service.demo.Zones.text;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What the town has planned beside its everyday content: scheduled campaigns, holidays, and plans for the night. */
record Diary(ApiClient api, Map<Kind.Site, Long> groups) {
    void fill() {
        int year = LocalDate.now(ZoneId.systemDefault()).getYear();
        long holidays = api.create(
                "calendars",
                Map.of(
                        "name",
                        "Public holidays",
                        "entries",
                        List.of(
                                yearly("New Year's Day", LocalDate.of(year, 1, 1)),
                                yearly("May Day", LocalDate.of(year, 5, 1)),
                                yearly("Christmas Day", LocalDate.of(year, 12, 25)))));
        campaign(
                "Market day",
                "Car park full",
                "Use Station",
                Kind.Site.NOTICES,
                10,
                Map.of(
                        "rrule", "FREQ=WEEKLY;BYDAY=WE,SA",
                        "windows", List.of(window("07:00", "13:00")),
                        "exceptCalendarIds", List.of(holidays)));
        campaign(
                "Shift change",
                "Shift change",
                "Hand over",
                Kind.Site.FACTORIES,
                5,
                Map.of(
                        "rrule",
                        "FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR",
                        "windows",
                        List.of(window("05:45", "06:15"), window("13:45", "14:15"))));
        campaign(
                "Late opening",
                "Late opening",
                "until 22:00",
                Kind.Site.SHOPS,
                10,
                Map.of("rrule", "FREQ=WEEKLY;BYDAY=TH", "windows", List.of(window("17:00", "22:00"))));
        campaign(
                "Holiday timetable",
                "Holiday",
                "Sunday times",
                Kind.Site.BUS_STOPS,
                20,
                Map.of("calendarIds", List.of(holidays)));

        api.create(
                "plans",
                Map.of(
                        "name", "Outdoors",
                        "target", target(Kind.Site.CAR_PARKS, Kind.Site.BUS_STOPS, Kind.Site.NOTICES),
                        "brightness", List.of(step("sunrise", 100), step("sunset", 60), step("23:30", 30))));
        api.create(
                "plans",
                Map.of(
                        "name", "Shop windows",
                        "target", target(Kind.Site.SHOPS),
                        "brightness",
                                List.of(step("08:00", 90), step("12:00", 100), step("18:00", 70), step("22:00", 40))));
    }

    private void campaign(
            String name, String above, String below, Kind.Site site, int priority, Map<String, ?> schedule) {
        List<Map<String, ?>> zones = List.of(
                text(above, "yellow", "center", row(0, 2, 0, 100)), text(below, "green", "center", row(1, 2, 0, 100)));
        long program = api.create("programs", Map.of("name", name, "zones", zones));
        api.create(
                "campaigns",
                Map.of(
                        "name",
                        name,
                        "programId",
                        program,
                        "priority",
                        priority,
                        "target",
                        target(site),
                        "schedule",
                        schedule));
    }

    private Map<String, ?> target(Kind.Site... sites) {
        return Map.of("groupIds", Stream.of(sites).map(groups::get).toList());
    }

    private static Map<String, ?> yearly(String name, LocalDate date) {
        return Map.of("name", name, "date", date.toString(), "rrule", "FREQ=YEARLY");
    }

    private static Map<String, ?> window(String from, String to) {
        return Map.of("from", from, "to", to);
    }

    private static Map<String, ?> step(String at, int percent) {
        return Map.of("at", at, "percent", percent);
    }
}
