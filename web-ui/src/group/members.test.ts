import { expect, test } from "vitest";
import { testScreen } from "../screen/testScreen";
import { membersOf, tagsOf } from "./members";

const screens = [["north"], ["south", "north"], ["east"], []].map((tags, id) => ({ ...testScreen(id, "Gate"), tags }));

test("a group has its listed screens and those with any of its tags, once each", () => {
  expect(membersOf({ screenIds: [1, 3], tags: ["south", "east"] }, screens).map(({ id }) => id)).toEqual([1, 2, 3]);
});

test("the tags in use come once each, by name", () => {
  expect(tagsOf(screens)).toEqual(["east", "north", "south"]);
});
