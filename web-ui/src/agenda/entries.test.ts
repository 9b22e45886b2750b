import { expect, test } from "vitest";
import { captionOf } from "./captions";
import { layOut, splitConstant } from "./entries";

const RANGE = { from: "2027-03-01", to: "2027-03-03" };
const names = new Map([
  [1, "Welcome"],
  [2, "Lunch"],
]);

function on(campaignId: number, from: string, to: string, hiddenBy: number[] = [], screens = 1) {
  const name = names.get(campaignId) ?? "";
  return { campaignId, name, priority: 0, from: `2027-03-${from}:00`, to: `2027-03-${to}:00`, hiddenBy, screens };
}

function captions(occurrences: ReturnType<typeof on>[], screens = 1) {
  return layOut(occurrences, RANGE).entries.map((entry) => captionOf(entry, { screens, names }));
}

const CUT_INTO = [on(1, "01T00:00", "01T12:00"), on(1, "01T12:00", "01T13:00", [2]), on(1, "01T13:00", "03T00:00")];

test("a day that a campaign fills is one entry, though another cuts into it", () => {
  expect(captions(CUT_INTO)).toEqual(["Welcome · All day · At times hidden by Lunch", "Welcome · All day"]);
});

test("a campaign that fills every day is set apart once", () => {
  const { entries } = layOut([...CUT_INTO, on(2, "01T12:00", "01T13:00")], RANGE);
  expect(splitConstant(entries, RANGE)).toMatchObject({
    constant: [{ name: "Welcome", atTimes: true, hiddenBy: [2] }],
    rest: [{ name: "Lunch" }],
  });
});

test("a night stays in one piece", () => {
  expect(captions([on(1, "01T22:00", "02T02:00", [2])])).toEqual(["Welcome · 22:00–02:00 · Hidden by Lunch"]);
});

test("where a group's screens differ, it says on how many", () => {
  const differing = [
    on(1, "01T08:00", "01T13:00", [], 3),
    on(1, "01T08:00", "01T12:00", [], 2),
    on(1, "01T12:00", "01T13:00", [2], 2),
  ];
  expect(captions(differing, 5)).toEqual([
    "Welcome · 08:00–12:00",
    "Welcome · 12:00–13:00 · On 3 of 5 screens · Hidden on 2 by Lunch",
  ]);
});

test("too many times in a day become one entry", () => {
  const flips = Array.from({ length: 13 }, (_, i) => on(1, `01T${10 + i}:00`, `01T${10 + i}:05`));
  expect(captions(flips)).toEqual(["Welcome · 10:00–22:05, on and off"]);
});
