import { expect, test } from "vitest";
import { testScreen } from "../screen/testScreen";
import { attentionFirst, search } from "./filter";

test("trouble comes first, and a pending screen keeps its place", () => {
  const screens = [
    testScreen(1, "fine"),
    testScreen(2, "pending", { sync: "pending" }),
    testScreen(3, "dark", { panelOn: false }),
    testScreen(4, "offline", { connection: "offline" }),
    testScreen(5, "failed", { sync: "failed" }),
  ];
  expect(attentionFirst(screens).map(({ name }) => name)).toEqual(["failed", "offline", "dark", "fine", "pending"]);
});

test("a search needs every word, in a name or tag, within the group", () => {
  const screens = [testScreen(1, "Gate 1"), testScreen(2, "Gate 2"), testScreen(3, "Dock")];
  const group = { id: 1, name: "East", screenIds: [], tags: [], memberIds: [2, 3], version: "1" };
  expect(search(screens, " NORTH gate ", undefined).map(({ id }) => id)).toEqual([1, 2]);
  expect(search(screens, "gate", group).map(({ id }) => id)).toEqual([2]);
});
