import { expect, test } from "vitest";
import { isDay, rangeOf, step, wholeWeeks } from "./days";
import { wallClock } from "./zones";

test("a month is stepped from any of its days, and drawn in whole weeks", () => {
  expect(step("month", "2027-01-31", 1)).toBe("2027-02-01");
  expect(wholeWeeks(rangeOf("month", "2027-02-10"))).toEqual({ from: "2027-02-01", to: "2027-03-01" });
  expect(wholeWeeks(rangeOf("month", "2027-01-10"))).toEqual({ from: "2026-12-28", to: "2027-02-01" });
});

test("only real days are taken from an address", () => {
  expect(["2027-02-28", "2027-02-30", "2027-13-01", "soon", ""].filter(isDay)).toEqual(["2027-02-28"]);
});

test.each([
  ["America/Los_Angeles", "2026-12-31T16:30"],
  ["UTC+08:00", "2027-01-01T08:30"],
  ["Z", "2027-01-01T00:30"],
])("the clock in %s reads %s", (zone, time) => {
  expect(wallClock(Date.parse("2027-01-01T00:30Z"), zone)).toBe(time);
});
