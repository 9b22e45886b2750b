import { expect, test } from "vitest";
import { toldApart } from "./fieldNames";

test.each([
  ["power[0].on", "Hours 1: is wrong"],
  ["settings.file", "File: is wrong"],
  ["target.groupIds", "Screens: is wrong"],
  ["id", "Is wrong"],
])("a refusal at %s is told without its path", (field, told) => {
  expect(toldApart({ field, message: "is wrong" })).toBe(told);
});
