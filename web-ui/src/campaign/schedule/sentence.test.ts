import { expect, test } from "vitest";
import type { Schedule } from "../../api/types";
import { describeSchedule } from "./sentence";

test.each<[Schedule, string]>([
  [{}, "Always"],
  [{ startDate: "2027-01-01", endDate: "2027-01-01" }, "On 1 Jan 2027, all day"],
  [{ windows: [{ from: "18:00:00", to: "00:00:00" }] }, "Every day, 18:00 to midnight"],
  [
    { rrule: "FREQ=WEEKLY;BYDAY=FR", windows: [{ from: "22:00", to: "02:00" }], exceptDates: ["2027-12-24"] },
    "Every Friday, 22:00 to 02:00 the next day, except on 24 Dec 2027",
  ],
  [{ rrule: "FREQ=MONTHLY;BYDAY=-1SU" }, "On the last Sunday of each month, all day"],
  [{ rrule: "FREQ=MONTHLY;BYMONTHDAY=22" }, "On the 22nd of each month, all day"],
  [{ rrule: "FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=29" }, "Every year on 29 February, all day"],
  [{ endDate: "2027-06-30", exceptCalendarIds: [1] }, "Every day, all day, until 30 Jun 2027, not on days in Holidays"],
])("%j reads as %s", (schedule, sentence) => {
  expect(describeSchedule(schedule, [{ id: 1, name: "Holidays" }])).toBe(sentence);
});
