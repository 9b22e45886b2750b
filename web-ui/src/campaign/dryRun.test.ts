import { expect, test } from "vitest";
import { changesByTime } from "./dryRun";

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
