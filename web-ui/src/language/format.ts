import { locale } from "./language";

const numbers = new Intl.NumberFormat(locale);
const lists = new Intl.ListFormat(locale);
const relative = new Intl.RelativeTimeFormat(locale);
const days = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeZone: "UTC" });
const wallClock = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeStyle: "short", timeZone: "UTC" });

const UNITS = [
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
  ["second", 1],
] as const;

/** Puts "Gate 2" before "Gate 10". */
export const compareNames = new Intl.Collator(locale, { numeric: true }).compare;

export function formatNumber(value: number): string {
  return numbers.format(value);
}

/** For English words: "1 screen", "2 screens". */
export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatNumber(count)} ${count === 1 ? noun : plural}`;
}

export function formatList(items: readonly string[]): string {
  return lists.format(items);
}

/** In a screen's time zone, or else the browser's. */
export function formatInstant(instant: string | number, timeZone?: string): string {
  const style = { dateStyle: "medium", timeStyle: "medium" } as const;
  try {
    return new Date(instant).toLocaleString(locale, { ...style, timeZone: timeZone === "Z" ? "UTC" : timeZone });
  } catch {
    // The service knows some zones that a browser does not.
    return `${new Date(instant).toLocaleString(locale, { ...style, timeZone: "UTC" })} UTC`;
  }
}

/** A date such as 2027-01-01, which is the same day in every time zone. */
export function formatDay(date: string): string {
  const day = new Date(date);
  return Number.isNaN(day.getTime()) ? date : days.format(day);
}

/** A time on a sign's own clock, such as 2027-01-01T08:00, as it is written. */
export function formatLocalTime(time: string): string {
  return wallClock.format(new Date(`${time}Z`));
}

/** In its largest unit: "3 minutes ago", "in 2 days". */
export function formatAgo(instant: string, now: number): string {
  const seconds = (Date.parse(instant) - now) / 1000;
  const [unit, size] = UNITS.find(([, length]) => Math.abs(seconds) >= length) ?? ["second", 1];
  // Negative zero reads as "0 seconds ago".
  return relative.format(Math.trunc(seconds / size) || -0, unit);
}

/** In its two largest units: "2 hrs 5 mins". */
export function formatDuration(seconds: number): string {
  const whole = Math.round(Math.abs(seconds));
  const first = UNITS.findIndex(([, length]) => whole >= length);
  return UNITS.map(([unit, length], i) => ({
    unit,
    count: Math.floor((whole % (UNITS[i - 1]?.[1] ?? Infinity)) / length),
  }))
    .slice(first, first < 0 ? undefined : first + 2)
    .filter(({ count }, i) => count > 0 || i === 0)
    .map(({ unit, count }) => count.toLocaleString(locale, { style: "unit", unit }))
    .join(" ");
}
