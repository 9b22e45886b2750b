import { expect, test } from "vitest";
import type { Schemas } from "../api/types";
import { placementsAt, sceneAt } from "./playback";

function reel(direction: Schemas["Direction"], holdSeconds: number): Schemas["Reel"] {
  return {
    zone: 0,
    x: 0,
    y: 0,
    width: 100,
    height: 20,
    direction,
    pixelsPerSecond: 10,
    holdSeconds,
    pages: 2,
    strip: "",
  };
}

test("a line runs through its box without a gap, and comes round again", () => {
  expect(placementsAt(reel("left", 0), 3000)).toEqual([
    { page: 0, dx: -30, dy: 0 },
    { page: 1, dx: 70, dy: 0 },
  ]);
  expect(placementsAt(reel("left", 0), 20_000)).toEqual([{ page: 0, dx: 0, dy: 0 }]);
});

test("a page stands for its hold before the next pushes it out", () => {
  expect(placementsAt(reel("down", 5), 4999)).toEqual([{ page: 0, dx: 0, dy: 0 }]);
  expect(placementsAt(reel("down", 5), 5500).map(({ dy }) => dy)).toEqual([5, -15]);
  expect(placementsAt(reel("none", 5), 5000)).toEqual([{ page: 1, dx: 0, dy: 0 }]);
});

test("a scene lasts for all its pages, and at least five seconds", () => {
  const scenes = [
    { still: "", reels: [reel("none", 4)] },
    { still: "", reels: [] },
  ];
  const film = { width: 100, height: 20, scenes, staleInMillis: null, live: false };
  expect([7999, 8000, 13_000].map((ms) => sceneAt(film, ms).index)).toEqual([0, 1, 0]);
});
