import { expect, test } from "vitest";
import { daysOf, stretchesOf } from "./days";
import { type Entry, YEARLY } from "./entries";

function in2027(...entries: Entry[]) {
  return stretchesOf(daysOf(entries, "2027-01-01", "2027-12-31") ?? []).map(({ first, last }) => `${first} ${last}`);
}

test("an exception splits a stretch", () => {
  expect(in2027({ date: "2027-08-02", endDate: "2027-08-13", exceptDates: ["2027-08-09"] })).toEqual([
    "2027-08-02 2027-08-08",
    "2027-08-10 2027-08-13",
  ]);
});

test("a yearly entry lasts over the new year, unless its beginning is excepted", () => {
  const entry = { date: "2020-12-31", endDate: "2021-01-02", rrule: "rrule:freq=yearly" };
  expect(in2027(entry)).toEqual(["2027-01-01 2027-01-02", "2027-12-31 2027-12-31"]);
  expect(in2027({ ...entry, exceptDates: ["2026-12-31"] })).toEqual(["2027-12-31 2027-12-31"]);
});

test("a yearly entry has no day before its first, nor in a year that lacks its date", () => {
  expect(in2027({ date: "2028-05-01", rrule: YEARLY }, { date: "2024-02-29", rrule: YEARLY })).toEqual([]);
});

test("neighbours with different names stay apart", () => {
  expect(in2027({ date: "2027-12-26", name: "Boxing Day" }, { date: "2027-12-25", name: "Christmas" })).toHaveLength(2);
});

test("other rules are left to the service", () => {
  expect(daysOf([{ date: "2027-01-01", rrule: "FREQ=WEEKLY" }], "2027-01-01", "2027-12-31")).toBeUndefined();
});
