import { expect, test } from "vitest";
import { testScreen } from "../screen/testScreen";
import { countStates, search } from "./filter";

const screens = [
  testScreen(1, "Gate 1", { connection: "offline", sync: "pending" }),
  testScreen(2, "Gate 2", { emergencyId: 7 }),
  { ...testScreen(3, "Café"), tags: ["north-east"], model: "FC4", link: "udp://192.0.2.7:28" },
];

const found = (wanted: Parameters<typeof search>[1]) => search(screens, wanted).map(({ id }) => id);

test("a search needs every word, whatever its case and accents", () => {
  expect(found({ text: " NORTH gate " })).toEqual([1, 2]);
  expect(found({ text: "cafe" })).toEqual([3]);
});

test("a model or an address finds its screens, and a bare number does not match them", () => {
  expect(found({ text: "fc4" })).toEqual([3]);
  expect(found({ text: "192.0.2" })).toEqual([3]);
  expect(found({ text: "2" })).toEqual([2]);
});

test("a group and a whole tag narrow the search", () => {
  expect(found({ tag: "north", group: { memberIds: [2, 3] } })).toEqual([2]);
});

test("a screen counts in each state that it is in", () => {
  expect(countStates(screens)).toEqual({ online: 2, offline: 1, pending: 1, failed: 0, flash: 0, emergency: 1 });
});
