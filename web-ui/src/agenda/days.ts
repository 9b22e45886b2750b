/** Days are strings such as 2027-01-01, reckoned in UTC so that the browser's own zone never comes into it. */
export type View = "week" | "month";

export interface Range {
  from: string;
  /** The day after the last. */
  to: string;
}

const DAY_MS = 86_400_000;

export function isDay(text: string): boolean {
  return /^[12]\d{3}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true;
}

export function addDays(day: string, count: number): string {
  return new Date(Date.parse(day) + count * DAY_MS).toISOString().slice(0, 10);
}

/** From 0 for Monday. */
export function weekdayOf(day: string): number {
  return (new Date(day).getUTCDay() + 6) % 7;
}

export function daysOf({ from, to }: Range): string[] {
  return Array.from({ length: (Date.parse(to) - Date.parse(from)) / DAY_MS }, (_, i) => addDays(from, i));
}

/** The first day of the view that is so many before or after. */
export function step(view: View, day: string, count: number): string {
  if (view === "week") {
    return addDays(day, 7 * count);
  }
  const date = new Date(day);
  date.setUTCMonth(date.getUTCMonth() + count, 1);
  return date.toISOString().slice(0, 10);
}

/** A week is seven days from any day, so that it opens on what is to come. */
export function rangeOf(view: View, day: string): Range {
  return { from: step(view, day, 0), to: step(view, day, 1) };
}

/** Widened to run from a Monday to a Sunday. */
export function wholeWeeks({ from, to }: Range): Range {
  return { from: addDays(from, -weekdayOf(from)), to: addDays(to, (7 - weekdayOf(to)) % 7) };
}
