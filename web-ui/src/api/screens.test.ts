import { expect, test } from "vitest";
import { testScreen } from "../screen/testScreen";
import { catchUp } from "./screens";

const [gate2, gate10, quay] = [testScreen(1, "Gate 2"), testScreen(2, "Gate 10"), testScreen(3, "Quay")];

test("a change replaces its screen, and the others stay the very same", async () => {
  const renamed = testScreen(3, "Abbey");
  const copy = await catchUp({ screens: [gate2, gate10, quay], cursor: 5 }, async () => ({
    items: [renamed],
    total: 3,
    cursor: 6,
  }));
  expect(copy).toEqual({ screens: [renamed, gate2, gate10], cursor: 6 });
  expect(copy.screens[1]).toBe(gate2);
});

test("a deletion is noticed even when a screen was added beside it", async () => {
  const copy = await catchUp({ screens: [gate2, gate10], cursor: 5 }, async (after) => ({
    items: after === undefined ? [gate2, quay] : [quay],
    total: 2,
    cursor: 6,
  }));
  expect(copy.screens).toEqual([gate2, quay]);
});
