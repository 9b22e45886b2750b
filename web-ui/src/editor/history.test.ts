import { expect, test } from "vitest";
import { historyOf, recorded, redone, undone } from "./history";

test("a gesture is undone and redone as one step", () => {
  const typed = recorded(recorded(historyOf(""), "a", "typing"), "ab", "typing");
  expect(undone(typed).present).toBe("");
  expect(redone(undone(typed)).present).toBe("ab");
});

test("a change after an undo is a step of its own, and ends redoing", () => {
  const changed = recorded(undone(recorded(historyOf(""), "a", "typing")), "b", "typing");
  expect(redone(changed).present).toBe("b");
  expect(undone(changed).present).toBe("");
});

test("what changes nothing is no step", () => {
  expect(recorded(historyOf({ a: 1 }), { a: 1 }).past).toEqual([]);
});
