import { expect, test } from "vitest";
import type { Schedule } from "../api/types";
import { describeSchedule } from "./schedule";

test.each<[Schedule, string]>([
  [{ startDate: null, endDate: null, windows: [], exceptDates: [] }, "Always"],
  [{ startDate: "2027-01-01" }, "From 1 Jan 2027"],
  [{ endDate: "2027-12-31" }, "Until the end of 31 Dec 2027"],
  [{ startDate: "2027-05-01", endDate: "2027-05-01" }, "On 1 May 2027 only"],
  [{ exceptDates: ["2027-12-24", "2027-12-25", "2027-12-26"] }, "Always, except on 3 days"],
  [
    {
      startDate: "2027-01-01",
      endDate: "2027-12-31",
      windows: [
        { from: "07:00", to: "09:00" },
        { from: "22:00:00", to: "02:00:30" },
      ],
      exceptDates: ["2027-12-24"],
    },
    "Daily 07:00 to 09:00 and 22:00 to 02:00:30, from 1 Jan 2027 to 31 Dec 2027, except on 24 Dec 2027",
  ],
])("%j reads as %s", (schedule, words) => {
  expect(describeSchedule(schedule)).toBe(words);
});
