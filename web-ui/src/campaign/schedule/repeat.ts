import { weekdayOf } from "../../agenda/days";

/** Weekdays count from 0 for Monday, and months from 1. */
export type Repeat =
  | { kind: "daily" }
  | { kind: "weekdays" }
  | { kind: "weekly"; days: number[] }
  | { kind: "weeks"; every: number; days: number[] }
  | { kind: "monthDate"; day: number }
  | { kind: "monthWeekday"; nth: number; weekday: number }
  | { kind: "yearly"; month: number; day: number }
  | { kind: "other"; rule: string };

export const KINDS = ["daily", "weekdays", "weekly", "weeks", "monthDate", "monthWeekday", "yearly"] as const;

/** As a day of the month, or as the place of a weekday in it. */
export const LAST = -1;

export const WEEKDAYS = [0, 1, 2, 3, 4, 5, 6];

const CODES = ["MO", "TU", "WE", "TH", "FR", "SA", "SU"];
const WORKING_DAYS = "MO,TU,WE,TH,FR";

export function ruleOf(repeat: Repeat): string | null {
  const codes = (days: number[]) => CODES.filter((_, day) => days.includes(day)).join();
  switch (repeat.kind) {
    case "daily":
      return null;
    case "weekdays":
      return `FREQ=WEEKLY;BYDAY=${WORKING_DAYS}`;
    case "weekly":
      return `FREQ=WEEKLY;BYDAY=${codes(repeat.days)}`;
    case "weeks":
      return `FREQ=WEEKLY;INTERVAL=${repeat.every};BYDAY=${codes(repeat.days)}`;
    case "monthDate":
      return `FREQ=MONTHLY;BYMONTHDAY=${repeat.day}`;
    case "monthWeekday":
      return `FREQ=MONTHLY;BYDAY=${repeat.nth}${CODES[repeat.weekday]}`;
    case "yearly":
      return `FREQ=YEARLY;BYMONTH=${repeat.month};BYMONTHDAY=${repeat.day}`;
    case "other":
      return repeat.rule;
  }
}

/** A rule with any part that the picker does not have is `other`, so that no part is ever dropped. */
export function repeatOf(rule: string | null | undefined): Repeat {
  if (!rule) {
    return { kind: "daily" };
  }
  const parts = rule
    .toUpperCase()
    .replace(/^RRULE:/, "")
    .split(";")
    .filter((part) => part !== "INTERVAL=1" && part !== "WKST=MO")
    .sort()
    .join(";");
  return recognised(parts) ?? { kind: "other", rule };
}

/** @param parts in alphabetical order */
function recognised(parts: string): Repeat | undefined {
  if (parts === "FREQ=DAILY") {
    return { kind: "daily" };
  }
  const [, list, every] = /^BYDAY=([A-Z,]+);FREQ=WEEKLY(?:;INTERVAL=(\d+))?$/.exec(parts) ?? [];
  if (list) {
    const days = CODES.flatMap((code, day) => (list.split(",").includes(code) ? [day] : []));
    if (every) {
      return { kind: "weeks", every: Number(every), days };
    }
    return days.join() === "0,1,2,3,4" ? { kind: "weekdays" } : { kind: "weekly", days };
  }
  const [, date] = /^BYMONTHDAY=(-1|\d+);FREQ=MONTHLY$/.exec(parts) ?? [];
  if (date) {
    return { kind: "monthDate", day: Number(date) };
  }
  const [, nth, code] = /^BYDAY=(-1|\+?[1-5])([A-Z]{2});FREQ=MONTHLY$/.exec(parts) ?? [];
  if (code) {
    return { kind: "monthWeekday", nth: Number(nth), weekday: CODES.indexOf(code) };
  }
  const [, month, day] = /^BYMONTH=(\d+);BYMONTHDAY=(\d+);FREQ=YEARLY$/.exec(parts) ?? [];
  if (month && Number(day) <= daysIn(Number(month))) {
    return { kind: "yearly", month: Number(month), day: Number(day) };
  }
  return undefined;
}

/** In a leap year. */
export function daysIn(month: number): number {
  return new Date(Date.UTC(2024, month, 0)).getUTCDate();
}

/** A first guess at a kind of repeat, which falls on the given day. Weekdays that were chosen before stay. */
export function repeatFrom(kind: (typeof KINDS)[number], date: string, before: Repeat): Repeat {
  const weekday = weekdayOf(date);
  const day = Number(date.slice(-2));
  const days = "days" in before ? before.days : [weekday];
  switch (kind) {
    case "daily":
    case "weekdays":
      return { kind };
    case "weekly":
      return { kind, days };
    case "weeks":
      return { kind, every: 2, days };
    case "monthDate":
      return { kind, day };
    case "monthWeekday":
      return { kind, nth: day > 28 ? LAST : Math.ceil(day / 7), weekday };
    case "yearly":
      return { kind, month: Number(date.slice(-5, -3)), day };
  }
}
