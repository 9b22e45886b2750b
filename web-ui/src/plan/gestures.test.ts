import { expect, test } from "vitest";
import { afterDrag, afterKey } from "./gestures";

const step = { at: "07:10", percent: 98 };

test("keys move a step along one axis, within the plot", () => {
  expect(afterKey(step, "ArrowUp")).toEqual({ at: "07:10", percent: 100 });
  expect(afterKey(step, "ArrowLeft")).toEqual({ at: "06:55", percent: 98 });
  expect(afterKey(step, "Tab")).toBeUndefined();
});

test("a drag snaps only what it has moved", () => {
  expect(afterDrag(step, 0.001, -0.5)).toEqual({ at: "07:10", percent: 50 });
  expect(afterDrag(step, 0.25, 0.01)).toEqual({ at: "13:15", percent: 98 });
  expect(afterDrag(step, -2, -2)).toEqual({ at: "00:00", percent: 0 });
});
