import { expect, test } from "vitest";
import { darkSpans, followsTheSun, levelsOf, repeatsEarlier, spareStep } from "./day";
import { describeTime, minuteOf, moveTo } from "./time";

const steps = [
  { at: "sunset-30", percent: 40 },
  { at: "07:00", percent: 100 },
];

test("a time by the sun stays so when it is moved, within its limits", () => {
  expect(minuteOf("sunset-30")).toBe(1050);
  expect(moveTo("sunset-30", 1080)).toBe("sunset");
  expect(moveTo("sunrise", 1000)).toBe("sunrise+240");
  expect(moveTo("07:00", 555)).toBe("09:15");
  expect(moveTo("07:00", 1440)).toBe("23:45");
  expect(describeTime("sunset-30")).toBe("30 min before sunset");
});

test("the last step lasts into the morning", () => {
  expect(levelsOf(steps)).toEqual([
    { from: 0, to: 420, percent: 40 },
    { from: 420, to: 1050, percent: 100 },
    { from: 1050, to: 1440, percent: 40 },
  ]);
  expect(levelsOf([])).toEqual([]);
});

test("a new step goes where there is most room", () => {
  expect(spareStep(steps)).toEqual({ at: "12:15", percent: 100 });
});

test.each([
  ["05:00", "01:30", [{ from: 90, to: 300 }]],
  ["sunset", "sunrise", [{ from: 360, to: 1080 }]],
  ["08:00", "08:00", []],
  ["sunset", "17:00", [{ from: 0, to: 1440 }]],
])("on from %s to %s leaves the rest dark", (on, off, dark) => {
  expect(darkSpans([{ on, off }])).toEqual(dark);
});

test("no hours leave nothing dark", () => {
  expect(darkSpans([])).toEqual([]);
});

test("the sun counts in hours as in steps", () => {
  expect(followsTheSun({ brightness: [], power: [{ on: "05:00", off: "sunset" }] })).toBe(true);
  expect(followsTheSun({ brightness: steps.slice(1), power: [] })).toBe(false);
});

test("of two steps at one time, the later is at fault", () => {
  const twice = [...steps, { at: "07:00", percent: 5 }];
  expect(twice.map((_, i) => repeatsEarlier(twice, i))).toEqual([false, false, true]);
});
