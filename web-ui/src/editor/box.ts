import type { Schemas, Zone } from "../api/types";

export type Length = Schemas["Length"];
export type Box = Required<Schemas["BoxInput"]>;

/** In LEDs. */
export interface Size {
  width: number;
  height: number;
}

export interface Rect extends Size {
  x: number;
  y: number;
}

export const ACROSS = { start: "x", size: "width" } as const;
export const DOWN = { start: "y", size: "height" } as const;
export const AXES = [ACROSS, DOWN];
export type Axis = (typeof AXES)[number];

/** Percentages have two decimals, and are reckoned in hundredths so that sums are exact. */
const WHOLE = 10_000;
const FULL: Box = { x: "0%", y: "0%", width: "100%", height: "100%" };

export function boxOf(zone: Zone): Box {
  return { ...FULL, ...zone.box };
}

export function isPercent(length: Length): boolean {
  return String(length).includes("%");
}

export function amountOf(length: Length): number {
  return Number.parseFloat(String(length));
}

/** Zero is the same in both units, so a start of zero has the unit of its size. */
export function inPercent(box: Box, side: keyof Box): boolean {
  const axis = AXES.find(({ start }) => start === side);
  return isPercent(axis && amountOf(box[side]) === 0 ? box[axis.size] : box[side]);
}

export function endOf(rect: Rect, axis: Axis): number {
  return rect[axis.start] + rect[axis.size];
}

export function overlaps(a: Rect, b: Rect): boolean {
  return AXES.every((axis) => a[axis.start] < endOf(b, axis) && b[axis.start] < endOf(a, axis));
}

/** The LEDs that a zone takes. As in the service, edges are rounded rather than sizes. */
export function rectOf(zone: Zone, panel: Size): Rect {
  const box = boxOf(zone);
  const [x, right] = edgesOf(box, ACROSS, panel);
  const [y, bottom] = edgesOf(box, DOWN, panel);
  return { x: led(x), y: led(y), width: led(right) - led(x), height: led(bottom) - led(y) };
}

/**
 * The zones at these places, each in the units that it had. An edge that meets another takes over its exact
 * percentage, so that the two also meet on screens of other sizes.
 */
export function placed(zones: readonly Zone[], rects: readonly Rect[], panel: Size): Zone[] {
  return zones.map((zone, index) => {
    const [from, to] = [rectOf(zone, panel), rects[index]];
    const moved = AXES.filter(({ start, size }) => to && (from[start] !== to[start] || from[size] !== to[size]));
    if (!to || moved.length === 0) {
      return zone;
    }
    const box = boxOf(zone);
    for (const axis of moved) {
      const known = zones.flatMap((each) => edgesOf(boxOf(each), axis, panel));
      Object.assign(box, spanOf(to, axis, box, panel, known));
    }
    return { ...zone, box };
  });
}

/** The same LEDs of this panel, all in percent or all in pixels. */
export function converted(zone: Zone, percent: boolean, panel: Size): Box {
  const rect = rectOf(zone, panel);
  return percent ? { ...rect, ...spanOf(rect, ACROSS, FULL, panel, []), ...spanOf(rect, DOWN, FULL, panel, []) } : rect;
}

function spanOf(rect: Rect, axis: Axis, units: Box, panel: Size, known: number[]): Partial<Box> {
  const side = panel[axis.size];
  const edgeAt = (at: number) =>
    (at > 0 && at < side ? known.find((edge) => led(edge) === at) : undefined) ?? at * WHOLE;
  const percent = (span: number) => `${Math.round(span / side) / 100}%`;
  const start = inPercent(units, axis.start) ? percent(edgeAt(rect[axis.start])) : rect[axis.start];
  const end = exact(percent(edgeAt(endOf(rect, axis))), side);
  const size = inPercent(units, axis.size) ? percent(end - exact(start, side)) : rect[axis.size];
  return { [axis.start]: start, [axis.size]: size };
}

function edgesOf(box: Box, axis: Axis, panel: Size): [number, number] {
  const start = exact(box[axis.start], panel[axis.size]);
  return [start, start + exact(box[axis.size], panel[axis.size])];
}

/** In ten-thousandths of an LED. */
function exact(length: Length, side: number): number {
  return isPercent(length) ? Math.round(amountOf(length) * 100) * side : amountOf(length) * WHOLE;
}

function led(exactly: number): number {
  return Math.round(exactly / WHOLE);
}
