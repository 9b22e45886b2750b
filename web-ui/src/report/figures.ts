import type { Schemas } from "../api/types";
import { compareNames } from "../language/format";
import { locale } from "../language/language";

export type Uptime = Schemas["Uptime"];
export type CampaignPlay = Schemas["CampaignPlay"];
export type Play = Schemas["Play"];

// Rounded down, so that 100% means all of it.
const percents = new Intl.NumberFormat(locale, { style: "percent", maximumFractionDigits: 1, roundingMode: "floor" });

export function formatShare(part: number | null, whole: number): string {
  return part === null || whole === 0 ? "–" : percents.format(part / whole);
}

export function sumOf<T>(rows: readonly T[], read: (row: T) => number): number {
  return rows.reduce((sum, row) => sum + read(row), 0);
}

/** Those that were never watched come last. */
export function worstFirst<T extends Uptime>(rows: readonly T[]): T[] {
  const rank = ({ uptimePercent }: Uptime) => uptimePercent ?? 101;
  return rows.toSorted((a, b) => rank(a) - rank(b) || b.outages - a.outages || compareNames(a.name, b.name));
}

export function dueSeconds(row: CampaignPlay): number {
  return row.confirmedSeconds + row.offSeconds + row.coveredSeconds + row.unknownSeconds;
}

export function secondsOf({ from, to }: Pick<Play, "from" | "to">): number {
  return (Date.parse(to) - Date.parse(from)) / 1000;
}

const ROUND_SECONDS = [1, 5, 15, 30, 60, 300, 900, 1800, 3600, 10_800, 21_600, 43_200, 86_400];

/** At most five round lengths of time, from nothing to `longest` or beyond. */
export function ticksUpTo(longest: number): number[] {
  const step = ROUND_SECONDS.find((each) => each * 4 >= longest) ?? Math.ceil(longest / 4 / 86_400) * 86_400;
  return Array.from({ length: Math.max(1, Math.ceil(longest / step)) + 1 }, (_, i) => i * step);
}
