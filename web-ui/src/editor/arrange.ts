import type { Zone } from "../api/types";
import { AXES, type Axis, endOf, overlaps, placed, type Rect, rectOf, type Size } from "./box";

/** In LEDs: no zone is dragged or squeezed to less. */
const SMALLEST = 8;

export interface Point {
  x: number;
  y: number;
}

/** Which edge is held on each axis, when a zone is resized. */
export type Grip = Partial<Record<keyof Point, "start" | "end">>;

export interface Gesture {
  index: number;
  /** In LEDs. */
  by: Point;
  /** Without it the whole zone moves. */
  grip?: Grip;
  /** From how many LEDs away an edge jumps to a neighbour's. */
  snap?: number;
  /** A zone that cannot go where it is dragged changes places with the one under this point. */
  pointer?: Point;
}

/** The zones after a drag or a key. They stay on the panel and apart: a move stops, and a resize pushes back. */
export function arranged(zones: readonly Zone[], panel: Size, gesture: Gesture): Zone[] {
  const { index, grip, pointer } = gesture;
  const start = zones.map((zone) => rectOf(zone, panel));
  const held = start[index];
  if (!held) {
    return [...zones];
  }
  const by = snapped(held, start.toSpliced(index, 1), panel, gesture);
  const goal = { ...held, x: held.x + by.x, y: held.y + by.y };
  if (!grip && pointer && !isFree(goal, start.toSpliced(index, 1))) {
    const under = start.findIndex((rect) => overlaps(rect, { ...pointer, width: 0.01, height: 0.01 }));
    if (under >= 0 && under !== index) {
      return swapped(zones, index, under);
    }
  }
  if (!grip && isFree(goal, start.toSpliced(index, 1))) {
    return placed(zones, start.with(index, goal), panel);
  }
  let rects = start;
  for (const axis of AXES) {
    for (let left = Math.abs(by[axis.start]); left > 0; left--) {
      rects = stepped(rects, index, axis, Math.sign(by[axis.start]), grip) ?? rects;
    }
  }
  return placed(zones, rects, panel);
}

function swapped(zones: readonly Zone[], a: number, b: number): Zone[] {
  return zones.map((zone, i) => (i === a || i === b ? { ...zone, box: zones[a + b - i]?.box } : zone));
}

/** The distance in whole LEDs, drawn to nearby edges and the middle, and kept on the panel. */
function snapped(held: Rect, others: Rect[], panel: Size, { by, grip, snap = 0 }: Gesture): Point {
  const result = { x: 0, y: 0 };
  for (const axis of AXES) {
    const side = panel[axis.size];
    const ends = { start: held[axis.start], end: endOf(held, axis) };
    const gripped = grip?.[axis.start];
    const edges = gripped ? [ends[gripped]] : Object.values(ends);
    const wanted = by[axis.start];
    if (wanted !== 0 && (gripped || !grip)) {
      const lines = [0, Math.round(side / 2), side, ...others.flatMap((rect) => [rect[axis.start], endOf(rect, axis)])];
      const [nearest = Math.round(wanted)] = edges
        .flatMap((edge) => lines.map((line) => line - edge))
        .filter((distance) => Math.abs(distance - wanted) <= snap)
        .sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted));
      result[axis.start] = Math.max(-Math.min(...edges), Math.min(nearest, side - Math.max(...edges)));
    }
  }
  return result;
}

/** One LED further, or null if something is in the way. */
function stepped(rects: Rect[], index: number, axis: Axis, step: number, grip: Grip | undefined): Rect[] | null {
  const held = rects[index];
  const edge = grip?.[axis.start];
  if (!held) {
    return null;
  }
  if (!edge) {
    const moved = { ...held, [axis.start]: held[axis.start] + step };
    return isFree(moved, rects.toSpliced(index, 1)) ? rects.with(index, moved) : null;
  }
  const resized = withEdgeMoved(held, axis, edge, step);
  const facing = edge === "start" ? "end" : "start";
  const next = rects.map((rect, i) => {
    const pushed = overlaps(rect, resized) && !overlaps(rect, held);
    return i === index ? resized : pushed ? withEdgeMoved(rect, axis, facing, step) : rect;
  });
  const crushed = next.some((rect, i) => rect[axis.size] < Math.min(SMALLEST, rects[i]?.[axis.size] ?? 0));
  return crushed ? null : next;
}

function withEdgeMoved(rect: Rect, { start, size }: Axis, edge: "start" | "end", step: number): Rect {
  return edge === "end"
    ? { ...rect, [size]: rect[size] + step }
    : { ...rect, [start]: rect[start] + step, [size]: rect[size] - step };
}

export function isFree(rect: Rect, others: readonly Rect[]): boolean {
  return !others.some((other) => overlaps(rect, other));
}
