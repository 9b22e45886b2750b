const numbers = new Intl.NumberFormat("en");
const instants = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "medium" });
const days = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeZone: "UTC" });

/** Puts "Gate 2" before "Gate 10". */
export const compareNames = new Intl.Collator("en", { numeric: true }).compare;

export function formatNumber(value: number): string {
  return numbers.format(value);
}

export function countOf(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** In the browser's time zone. */
export function formatInstant(instant: string): string {
  return instants.format(new Date(instant));
}

/** A date such as 2027-01-01, which is the same day in every time zone. */
export function formatDay(date: string): string {
  const day = new Date(date);
  return Number.isNaN(day.getTime()) ? date : days.format(day);
}
