import { expect, test } from "vitest";
import { formatAgo, formatDuration, formatInstant, formatLocalTime } from "./format";

test.each([
  [0, "0 secs"],
  [59, "59 secs"],
  [3600, "1 hr"],
  [7530, "2 hrs 5 mins"],
  [-90, "1 min 30 secs"],
])("%d seconds read as %s", (seconds, words) => {
  expect(formatDuration(seconds)).toBe(words);
});

test("an age has one unit, and is never in the future by rounding", () => {
  const now = Date.parse("2027-01-01T12:00:00Z");
  expect(formatAgo("2027-01-01T11:56:30Z", now)).toBe("3 minutes ago");
  expect(formatAgo("2027-01-01T12:00:00.2Z", now)).toBe("0 seconds ago");
});

test("a sign's times are its own, whatever the browser's zone", () => {
  expect(formatLocalTime("2027-03-28T02:30:00")).toBe("28 Mar 2027, 02:30");
  expect(formatInstant("2027-01-01T00:00:00Z", "America/Los_Angeles")).toBe("31 Dec 2026, 16:00:00");
});
