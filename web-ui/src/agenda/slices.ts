import type { Schemas } from "../api/types";

export type Occurrence = Schemas["Occurrence"];

/** A time in which nothing changes for a campaign, on the signs' own clocks: 2027-01-01T08:00. */
export interface Slice {
  from: string;
  to: string;
  showsOn: number;
  hiddenOn: number;
  hiddenBy: number[];
}

export function distinct(ids: number[]): number[] {
  return [...new Set(ids)].sort((a, b) => a - b);
}

/** One campaign's occurrences, which overlap where a group's screens differ, as slices that do not. */
export function slicesOf(occurrences: readonly Occurrence[]): Slice[] {
  const waiting = occurrences
    .map((one) => ({ ...one, from: one.from.slice(0, 16), to: one.to.slice(0, 16) }))
    .sort((a, b) => (a.from < b.from ? 1 : -1));
  const edges = [...new Set(waiting.flatMap(({ from, to }) => [from, to]))].sort();
  const slices: Slice[] = [];
  let running: Occurrence[] = [];
  edges.forEach((from, i) => {
    const starting = waiting.splice(waiting.findLastIndex((one) => one.from > from) + 1);
    running = [...running, ...starting].filter(({ to }) => to > from);
    const to = edges[i + 1];
    if (to && running.length > 0) {
      append(slices, {
        from,
        to,
        showsOn: screensIn(running.filter(({ hiddenBy }) => hiddenBy.length === 0)),
        hiddenOn: screensIn(running.filter(({ hiddenBy }) => hiddenBy.length > 0)),
        hiddenBy: distinct(running.flatMap(({ hiddenBy }) => hiddenBy)),
      });
    }
  });
  return slices;
}

/** Adds a slice, or lengthens the last if it goes on alike. */
export function append<T extends Slice>(slices: T[], next: T): void {
  const last = slices.at(-1);
  const stateOf = (slice: T) => JSON.stringify({ ...slice, from: "", to: "" });
  if (last?.to === next.from && stateOf(last) === stateOf(next)) {
    last.to = next.to;
  } else {
    slices.push(next);
  }
}

function screensIn(occurrences: Occurrence[]): number {
  return occurrences.reduce((sum, { screens }) => sum + screens, 0);
}
