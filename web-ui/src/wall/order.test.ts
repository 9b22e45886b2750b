import { expect, test } from "vitest";
import { testScreen } from "../screen/testScreen";
import { parseSort, rank, sorted } from "./order";

test("trouble comes first, and a screen that is pending or switched off keeps its place", () => {
  const screens = [
    testScreen(1, "fine"),
    testScreen(2, "pending", { sync: "pending" }),
    testScreen(3, "dark", { panelOn: false }),
    testScreen(4, "odd", { problem: "It is set to another size." }),
    testScreen(5, "offline", { connection: "offline" }),
    testScreen(6, "failed", { sync: "failed" }),
  ];
  expect(sorted(screens, parseSort(""), rank(screens)).map(({ id }) => id)).toEqual([6, 5, 4, 1, 2, 3]);
});

test("a failed screen stays in front while it is tried again, until that works", () => {
  const failed = rank([testScreen(1, "Gate", { sync: "failed" })]);
  const pending = rank([testScreen(1, "Gate", { sync: "pending" })], failed);
  expect(pending).toEqual(failed);
  expect(rank([testScreen(1, "Gate")], pending).get(1)).toBe(0);
});

test("a column sorts either way, and an unknown one is ignored", () => {
  const screens = [testScreen(1, "Gate 2"), testScreen(2, "Gate 10")];
  expect(sorted(screens, parseSort("-name"), rank(screens)).map(({ id }) => id)).toEqual([2, 1]);
  expect(parseSort("-nonsense")).toEqual(parseSort(""));
});
