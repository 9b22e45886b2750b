import { expect, test } from "vitest";
import { NOTHING, toggle } from "./selection";

const order = [5, 3, 9, 1];

test("a range runs from the last click, in the order of the page, to select or to clear", () => {
  const three = toggle(toggle(NOTHING, 1), 3, order);
  expect(three.ids).toEqual(new Set([3, 9, 1]));
  expect(toggle(three, 9, order).ids).toEqual(new Set([1]));
});

test("a range from a screen that has been filtered out is a single click", () => {
  expect(toggle(toggle(NOTHING, 7), 9, order).ids).toEqual(new Set([7, 9]));
});
