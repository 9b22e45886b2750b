import { expect, test } from "vitest";
import { factsOf } from "./facts";

test("a reply reads as labelled texts, without what is empty", () => {
  expect(factsOf({ on: true, dimAfterMinutes: 4, playing: null, pictures: [1, 2], batches: [] })).toMatchObject([
    { label: "On", value: "Yes" },
    { label: "Dim after minutes", value: "4" },
    { label: "Pictures", value: "1, 2" },
    { label: "Batch files", value: "None" },
  ]);
});

test("a wrapper is opened, but a list and things by number keep their level", () => {
  expect(factsOf({ port: { port: 30000 }, zones: { 1: { x: 0, y: 8 } }, files: [{ name: "P000" }] })).toMatchObject([
    { value: "30000" },
    { value: [{ label: "1", value: [{ value: "0" }, { value: "8" }] }] },
    { value: [{ label: "1", value: "P000" }] },
  ]);
});

test("the protocol's name for a part is shown only on request, or where it is all that there is", () => {
  const reply = { freeFlash: { "@type": "Flash", bytes: 4096 }, speech: { "@type": "Silent" }, keepAlive: "PT1M30S" };
  expect(factsOf(reply).map(({ value }) => value)).toEqual(["4,096 bytes", "Silent", "1 min 30 secs"]);
  expect(factsOf(reply, true).at(-1)).toMatchObject({ value: [{ value: "Flash" }, { value: "4,096 bytes" }] });
});
