import { expect, test } from "vitest";
import type { Program } from "../api/types";
import { isName, type LiveValue, lifetimeOf, rowsOf, search, stateOf } from "./rows";

const free: LiveValue = {
  name: "free",
  screenId: null,
  value: "42",
  fallback: "?",
  stale: false,
  staleAt: "2027-01-04T12:03:00Z",
  updatedAt: "2027-01-04T12:00:00Z",
};
const own = { ...free, screenId: 7, value: "5", fallback: null, staleAt: null };
const bays: Program = {
  id: 1,
  name: "Bays",
  version: "1",
  zones: [
    { type: "text", pages: ["{{ free }} of {{总数}}", "{{free}} {{no name}}"] },
    { type: "qr", text: "{{code}}" },
  ],
};
const rows = rowsOf([free, own], [bays], () => true);

test("names that texts use and nobody has set come first, and a screen inherits the fleet's fallback", () => {
  expect(rows).toMatchObject([
    { name: "总数", fallback: "--", programs: [bays] },
    { name: "free", screenId: null, fallback: "?", programs: [bays] },
    { name: "free", screenId: 7, fallback: "?" },
  ]);
  expect(rowsOf([], [bays], () => false)).toEqual([]);
});

test("a value goes stale by the clock", () => {
  const at = (instant: string) => rows.map((row) => stateOf(row, Date.parse(instant)));
  expect(at("2027-01-04T12:02:59Z")).toEqual(["unset", "fresh", "fresh"]);
  expect(at("2027-01-04T12:03:00Z")).toEqual(["unset", "stale", "fresh"]);
  expect([free, own].map(lifetimeOf)).toEqual([180, null]);
});

test("a search finds a value by its screen and its program", () => {
  expect(search(rows, "LEVEL bays", new Map([[7, "Level 2"]]))).toMatchObject([{ screenId: 7 }]);
});

test("a name has no spaces, and starts with no mark", () => {
  expect(["parking.north-1", "车位", "free bays", "..", ""].map(isName)).toEqual([true, true, false, false, false]);
});
