import type { Zone } from "../api/types";
import { isFree } from "./arrange";
import { ACROSS, type Axis, DOWN, endOf, placed, type Rect, rectOf, type Size } from "./box";

const ROW = { width: 16, height: 16 };
/** What the smallest QR code needs. */
const SQUARE = { width: 25, height: 25 };

/** The zones with one more, in free space or else in room taken from the others. Null if there is none to take. */
export function withZone(zones: readonly Zone[], added: Zone, panel: Size): Zone[] | null {
  const rects = zones.map((zone) => rectOf(zone, panel));
  const square = added.type === "qr" || added.type === "picture";
  const free = largestFree(rects, panel, square ? SQUARE : ROW);
  const made = free ? [...rects, free] : ((square ? withColumn(rects, panel) : null) ?? withLargestHalved(rects));
  return made && placed([...zones, added], made, panel);
}

function largestFree(rects: Rect[], panel: Size, least: Size): Rect | undefined {
  const spans = (axis: Axis) => {
    const starts = new Set([0, ...rects.map((rect) => endOf(rect, axis))]);
    const ends = new Set([panel[axis.size], ...rects.map((rect) => rect[axis.start])]);
    return [...starts]
      .flatMap((start) => [...ends].map((end) => [start, end - start] as const))
      .filter(([start, size]) => size >= least[axis.size] && start + size <= panel[axis.size]);
  };
  const rows = spans(DOWN);
  const all = spans(ACROSS).flatMap(([x, width]) => rows.map(([y, height]) => ({ x, y, width, height })));
  return largest(all.filter((rect) => isFree(rect, rects)));
}

/** Squeezes everything to the left, to free the whole height at the right. */
function withColumn(rects: Rect[], panel: Size): Rect[] | null {
  const width = Math.min(panel.height, Math.floor(panel.width / 2));
  const squeeze = (x: number) => Math.round((x * (panel.width - width)) / panel.width);
  const rest = rects.map((rect) => ({
    ...rect,
    x: squeeze(rect.x),
    width: squeeze(endOf(rect, ACROSS)) - squeeze(rect.x),
  }));
  const column = { x: panel.width - width, y: 0, width, height: panel.height };
  return rest.every((rect) => rect.width >= ROW.width) && isFree(column, rest) ? [...rest, column] : null;
}

function withLargestHalved(rects: Rect[]): Rect[] | null {
  const axisFor = (rect: Rect) => [DOWN, ACROSS].find(({ size }) => rect[size] >= 2 * ROW[size]);
  const whole = largest(rects.filter(axisFor));
  const axis = whole && axisFor(whole);
  if (!whole || !axis) {
    return null;
  }
  const kept = Math.ceil(whole[axis.size] / 2);
  const given = { ...whole, [axis.start]: whole[axis.start] + kept, [axis.size]: whole[axis.size] - kept };
  return [...rects.map((rect) => (rect === whole ? { ...whole, [axis.size]: kept } : rect)), given];
}

function largest(rects: Rect[]): Rect | undefined {
  return rects.toSorted((a, b) => b.width * b.height - a.width * a.height)[0];
}
