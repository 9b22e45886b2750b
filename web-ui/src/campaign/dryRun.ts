import { wallClock } from "../agenda/zones";
import type { Schedule, Schemas, Screen } from "../api/types";

const DAY_MS = 86_400_000;
const USUAL_DAYS = 31;
const MAX_DAYS = 366;

/**
 * By itself a dry run looks only from the start date on. A campaign that is put off changes its screens before that
 * too, so an edit is looked at from now, where the service allows so long a look.
 */
export function rangeForEdit({ startDate }: Schedule, now: number): { from?: string; to?: string } {
  const start = Date.parse(startDate ?? "");
  const end = start + USUAL_DAYS * DAY_MS;
  return start > now && end - now < MAX_DAYS * DAY_MS
    ? { from: new Date(now).toISOString(), to: new Date(end).toISOString() }
    : {};
}

export interface Batch<T> {
  key: string;
  items: T[];
}

export function batched<T>(items: readonly T[], keyOf: (item: T) => string): Batch<T>[] {
  const batches = new Map<string, Batch<T>>();
  for (const item of items) {
    const key = keyOf(item);
    const batch = batches.get(key) ?? { key, items: [] };
    batch.items.push(item);
    batches.set(key, batch);
  }
  return [...batches.values()];
}

/** By the time on the screens' own clocks, the earliest first. The key of those that change at once is empty. */
export function changesByTime(
  changes: readonly Schemas["ScreenChange"][],
  screens: readonly Pick<Screen, "id" | "timeZone">[],
): Batch<Schemas["ScreenChange"]>[] {
  const zones = new Map(screens.map(({ id, timeZone }) => [id, timeZone]));
  return batched(changes, ({ atOnce, firstAt, screenId }) =>
    atOnce ? "" : wallClock(Date.parse(firstAt), zones.get(screenId) ?? "UTC"),
  ).sort((a, b) => a.key.localeCompare(b.key));
}
