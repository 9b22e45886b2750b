import { wallClock } from "../agenda/zones";
import type { Schemas, Screen } from "../api/types";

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
