import type { Zone } from "../api/types";
import type { Display } from "../led/films";

export const COMMON_DISPLAY: Display = {
  model: "BX-6Q2",
  width: 128,
  height: 32,
  colors: "rgb",
  timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
};

/** What to draw on when there is no screen to go by: a common panel, grown to hold the boxes given in pixels. */
export function defaultDisplay(zones: readonly Zone[]): Display {
  const pixels = (length: number | string | undefined) => (typeof length === "number" ? length : 0);
  return {
    ...COMMON_DISPLAY,
    width: Math.max(COMMON_DISPLAY.width, ...zones.map(({ box }) => pixels(box?.x) + pixels(box?.width))),
    height: Math.max(COMMON_DISPLAY.height, ...zones.map(({ box }) => pixels(box?.y) + pixels(box?.height))),
  };
}
