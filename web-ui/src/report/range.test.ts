import { expect, test } from "vitest";
import { daysOf, instantsOf } from "./range";

test("presets reach over the ends of months and years", () => {
  expect(daysOf("week", "2027-01-04")).toEqual({ from: "2026-12-29", to: "2027-01-04" });
  expect(daysOf("last-month", "2028-03-31")).toEqual({ from: "2028-02-01", to: "2028-02-29" });
});

test("the last day is included, by the browser's clock", () => {
  expect(instantsOf({ from: "2027-01-04", to: "2027-01-04" })).toEqual({
    from: new Date(2027, 0, 4).toISOString(),
    to: new Date(2027, 0, 5).toISOString(),
  });
});

test.each([
  ["2027-01-05", "2027-01-04"],
  ["2026-01-01", "2027-01-04"],
  ["", "2027-01-04"],
  ["2027-01-04", "soon"],
])("from %s to %s is no range", (from, to) => {
  expect(instantsOf({ from, to })).toBeUndefined();
});
