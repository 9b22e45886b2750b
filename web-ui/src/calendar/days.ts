import type { Schemas } from "../api/types";
import { type Entry, repeatOf } from "./entries";

export type Day = Schemas["CalendarDay"];

/** Days in a row that have the same names. */
export interface Stretch {
  first: string;
  last: string;
  names: string[];
}

const DAY_MS = 86_400_000;
const MAX_NAMES = 10;

export function addDays(date: string, count: number): string {
  return new Date(Date.parse(date) + count * DAY_MS).toISOString().slice(0, 10);
}

/** By the browser's clock. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** As the service would list them, or undefined if an entry has a rule that only the service can read. */
export function daysOf(entries: readonly Entry[], from: string, to: string): Day[] | undefined {
  if (entries.some((entry) => repeatOf(entry) === "other")) {
    return undefined;
  }
  const days = new Map<string, Set<string>>();
  for (const entry of entries) {
    for (const date of datesOf(entry, from, to)) {
      const names = days.get(date) ?? new Set();
      days.set(date, entry.name && names.size < MAX_NAMES ? names.add(entry.name) : names);
    }
  }
  return [...days.keys()].sort().map((date) => ({ date, names: [...(days.get(date) ?? [])] }));
}

function datesOf(entry: Entry, from: string, to: string): string[] {
  const { date, endDate, exceptDates = [] } = entry;
  if (repeatOf(entry) === "never") {
    return overlap(date, endDate ?? date, from, to).filter((day) => !exceptDates.includes(day));
  }
  const extraDays = (Date.parse(endDate ?? date) - Date.parse(date)) / DAY_MS;
  // Last year's occurrence may last into this one.
  const firstYear = Number(from.slice(0, 4)) - 1;
  return Array.from({ length: Number(to.slice(0, 4)) - firstYear + 1 }, (_, i) => `${firstYear + i}${date.slice(4)}`)
    .filter((start) => start >= date && exists(start) && !exceptDates.includes(start))
    .flatMap((start) => overlap(start, addDays(start, extraDays), from, to));
}

/** Most years have no 29 February. */
function exists(date: string): boolean {
  return new Date(date).toJSON()?.startsWith(date) ?? false;
}

function overlap(first: string, last: string, from: string, to: string): string[] {
  const days = [];
  for (let day = first > from ? first : from; day <= last && day <= to; day = addDays(day, 1)) {
    days.push(day);
  }
  return days;
}

export function stretchesOf(days: readonly Day[]): Stretch[] {
  const stretches: Stretch[] = [];
  for (const { date, names } of days) {
    const open = stretches.at(-1);
    if (open && addDays(open.last, 1) === date && open.names.join() === names.join()) {
      open.last = date;
    } else {
      stretches.push({ first: date, last: date, names });
    }
  }
  return stretches;
}
