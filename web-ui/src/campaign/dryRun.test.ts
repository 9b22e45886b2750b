import { expect, test } from "vitest";
import { changesByTime, rangeForEdit } from "./dryRun";

test("screens that change at one time on their own clocks are told together, after those that change at once", () => {
  const screens = ["Asia/Shanghai", "America/Los_Angeles", "UTC"].map((timeZone, id) => ({ id, timeZone }));
  const changes = ["2027-01-01T00:00Z", "2027-01-01T16:00Z", "2027-01-01T00:00Z"].map((firstAt, screenId) => ({
    screenId,
    screenName: "",
    firstAt,
    atOnce: screenId === 2,
  }));
  expect(changesByTime(changes, screens).map(({ key, items }) => [key, items.length])).toEqual([
    ["", 1],
    ["2027-01-01T08:00", 2],
  ]);
});

test("an edit that starts later is looked at from now", () => {
  const now = Date.parse("2027-01-01T00:00Z");
  expect(rangeForEdit({ startDate: "2027-03-01" }, now)).toEqual({
    from: "2027-01-01T00:00:00.000Z",
    to: "2027-04-01T00:00:00.000Z",
  });
  expect([{}, { startDate: "2026-01-01" }, { startDate: "2029-01-01" }].map((one) => rangeForEdit(one, now))).toEqual([
    {},
    {},
    {},
  ]);
});
