import type { Screen } from "../api/types";

/** A card's border and the margin round its panel, in pixels. */
const EDGE = 6;

/** Two lines on what is wrong. They take their room from the panel, so that trouble does not push the wall about. */
export const TROUBLE_HEIGHT = 34;

const COMMONEST_ROWS = 32;

/**
 * The room that a card needs for nine in ten of the fleet's panels to show their LEDs as dots, in pixels. A dot takes
 * two pixels of the display, or three of a fine one.
 */
export function tileFor(screens: readonly Screen[], pixelRatio: number): { width: number; height: number } {
  const pitch = pixelRatio >= 2 ? 1.5 : 2;
  const room = (side: "width" | "height", least: number, most: number) => {
    const sides = screens.map((screen) => screen[side]).sort((a, b) => a - b);
    const usual = sides[Math.ceil(sides.length * 0.9) - 1] ?? 0;
    return Math.min(Math.max(usual * pitch + EDGE, least), most);
  };
  return {
    width: room("width", 250, 390),
    height: room("height", COMMONEST_ROWS * pitch + EDGE + TROUBLE_HEIGHT, 134),
  };
}
