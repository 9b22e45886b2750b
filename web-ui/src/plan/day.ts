import type { Plan, Schemas } from "../api/types";
import { DAY, minuteOf, parseTime, type Sun, writeTime } from "./time";

export type Step = Schemas["Step"];
export type Hours = Schemas["Hours"];
export type Routine = Pick<Plan, "brightness" | "power">;

export const MAX_STEPS = 48;

/** In minutes of the day. */
interface Span {
  from: number;
  to: number;
}

export function inOrder(steps: readonly Step[]): Step[] {
  return steps.toSorted((a, b) => minuteOf(a.at) - minuteOf(b.at));
}

/** The brightness from midnight to midnight. The last step lasts into the morning. */
export function levelsOf(steps: readonly Step[]): (Span & { percent: number })[] {
  const starts = inOrder(steps).map(({ at, percent }) => ({ from: minuteOf(at), percent }));
  const last = starts.at(-1);
  return (last ? [{ ...last, from: 0 }, ...starts] : [])
    .map((start, i, all) => ({ ...start, to: all[i + 1]?.from ?? DAY }))
    .filter(({ from, to }) => from < to);
}

/** A step in the middle of the longest level, which changes nothing until it is moved. */
export function spareStep(steps: readonly Step[]): Step {
  const [longest] = levelsOf(steps).sort((a, b) => b.to - b.from - (a.to - a.from));
  const { from, to, percent } = longest ?? { from: 0, to: DAY, percent: 80 };
  return { at: writeTime("clock", Math.floor((from + to) / 30) * 15), percent };
}

const EARLIEST_SUN: Sun = { clock: 0, sunrise: 4 * 60, sunset: 12 * 60 };
const LATEST_SUN: Sun = { clock: 0, sunrise: 12 * 60, sunset: DAY };

/** As the service decides it, which is alike in every season. */
function passesMidnight({ on, off }: Hours): boolean {
  const [start, end] = [parseTime(on), parseTime(off)];
  if (start.anchor === end.anchor) {
    return end.minutes <= start.minutes;
  }
  const overnight = start.anchor === "sunset" && end.anchor === "sunrise";
  return overnight || minuteOf(off, LATEST_SUN) <= minuteOf(on, EARLIEST_SUN);
}

/** When the panel is off. A plan with no hours never switches it off. */
export function darkSpans(power: readonly Hours[]): Span[] {
  const lit = power
    .map((hours) => ({ from: minuteOf(hours.on), to: minuteOf(hours.off) + (passesMidnight(hours) ? DAY : 0) }))
    .filter(({ from, to }) => from < to)
    .flatMap((span) => [span, { from: span.from - DAY, to: span.to - DAY }])
    .sort((a, b) => a.from - b.from);
  const dark: Span[] = [];
  let reached = power.length > 0 ? 0 : DAY;
  for (const { from, to } of [...lit, { from: DAY, to: DAY }]) {
    if (from > reached) {
      dark.push({ from: reached, to: from });
    }
    reached = Math.max(reached, to);
  }
  return dark;
}

export function followsTheSun({ brightness, power }: Routine): boolean {
  const times = [...brightness.map(({ at }) => at), ...power.flatMap(({ on, off }) => [on, off])];
  return times.some((at) => parseTime(at).anchor !== "clock");
}

export function repeatsEarlier(steps: readonly Step[], index: number): boolean {
  return steps.findIndex(({ at }) => at === steps[index]?.at) < index;
}
