import { expect, test } from "vitest";
import type { Target } from "../api/types";
import { testScreen } from "../screen/testScreen";
import { describeTarget, screensOf } from "./target";

test("a screen counts once however it is reached, and an exception wins", () => {
  const screens = [1, 2, 3, 4, 5].map((id) => testScreen(id, `Gate ${id}`));
  const groups = [
    { id: 1, name: "North", screenIds: [], tags: [], memberIds: [1, 2, 3], version: "1" },
    { id: 2, name: "South", screenIds: [], tags: [], memberIds: [5], version: "1" },
  ];
  const target = { groupIds: [1], screenIds: [2, 4], exceptScreenIds: [3] };
  expect(screensOf(target, groups, screens).map(({ id }) => id)).toEqual([1, 2, 4]);
});

test.each<[Target, string]>([
  [{}, "No screens"],
  [{ groupIds: [1], screenIds: [7] }, "North, Gate 7"],
  [{ screenIds: [7, 8, 9] }, "3 screens"],
  [{ groupIds: [1], exceptScreenIds: [7] }, "North, except Gate 7"],
])("%j reads as %s", (target, words) => {
  expect(describeTarget(target, { groups: new Map([[1, "North"]]), screens: new Map([[7, "Gate 7"]]) })).toBe(words);
});
