import { Temporal } from "temporal-polyfill";
import type { Screen } from "../api/types";

/** What a clock in that zone reads at an instant, such as 2027-01-01T08:00. */
export function wallClock(instant: number, zone: string): string {
  const read = (id: string) =>
    Temporal.Instant.fromEpochMilliseconds(instant).toZonedDateTimeISO(id).toString().slice(0, 16);
  try {
    // The service writes some fixed offsets in ways that a browser does not read.
    return read(zone.replace(/^(UTC?|GMT)(?=[+-])/, ""));
  } catch {
    return read("UTC");
  }
}

/** Their time zones, the commonest first. */
export function zonesOf(screens: readonly Pick<Screen, "timeZone">[]): string[] {
  const counts = new Map<string, number>();
  for (const { timeZone } of screens) {
    counts.set(timeZone, (counts.get(timeZone) ?? 0) + 1);
  }
  return [...counts].sort(([a, many], [b, more]) => more - many || a.localeCompare(b)).map(([zone]) => zone);
}
