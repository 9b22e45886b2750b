import type { Film, Schemas } from "../api/types";

type Reel = Schemas["Reel"];

const SHORTEST_SCENE_MS = 5000;

/** A page of a reel, and how far it stands from its resting place. */
export interface Placement {
  page: number;
  dx: number;
  dy: number;
}

/** Which scene is up after this long, and for how long it has been. */
export function sceneAt({ scenes }: Film, ms: number): { index: number; ms: number } {
  if (scenes.length === 1) {
    return { index: 0, ms };
  }
  const lengths = scenes.map(({ reels }) =>
    Math.max(SHORTEST_SCENE_MS, ...reels.map((reel) => reel.pages * stepMs(reel))),
  );
  let left = ms % lengths.reduce((sum, length) => sum + length);
  for (const [index, length] of lengths.entries()) {
    if (left < length) {
      return { index, ms: left };
    }
    left -= length;
  }
  return { index: 0, ms: 0 };
}

/** The page that stands, and the one that is pushing it out. */
export function placementsAt(reel: Reel, ms: number): Placement[] {
  const page = Math.floor(ms / stepMs(reel)) % reel.pages;
  const moved = Math.floor((Math.max(0, (ms % stepMs(reel)) - reel.holdSeconds * 1000) * reel.pixelsPerSecond) / 1000);
  if (moved === 0 || reel.direction === "none") {
    return [{ page, dx: 0, dy: 0 }];
  }
  const sign = reel.direction === "left" || reel.direction === "up" ? -1 : 1;
  const at = (distance: number) => (isSideways(reel) ? { dx: sign * distance, dy: 0 } : { dx: 0, dy: sign * distance });
  return [
    { page, ...at(moved) },
    { page: (page + 1) % reel.pages, ...at(moved - travel(reel)) },
  ];
}

function isSideways({ direction }: Reel): boolean {
  return direction === "left" || direction === "right";
}

function travel(reel: Reel): number {
  if (reel.direction === "none") {
    return 0;
  }
  return isSideways(reel) ? reel.width : reel.height;
}

function stepMs(reel: Reel): number {
  return (reel.holdSeconds + travel(reel) / reel.pixelsPerSecond) * 1000;
}
