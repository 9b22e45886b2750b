import { expect, test } from "vitest";
import { changesOf } from "./changes";

test("changes read as text, without what is empty on both sides", () => {
  expect(
    changesOf({
      tags: { from: ["a"], to: ["a", "b"] },
      screenIds: { from: null, to: [] },
      zones: { from: { characters: 5000 }, to: [{ type: "text", text: "Hi", box: null }, { type: "clock" }] },
      passwordHash: {},
    }),
  ).toEqual([
    { field: "tags", before: "a", after: "a, b" },
    { field: "zones", before: "(5,000 characters)", after: "type: text; text: Hi\ntype: clock" },
    { field: "passwordHash", before: "", after: "(secret)" },
  ]);
});
