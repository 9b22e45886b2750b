import type { Schedule, Schemas } from "../../api/types";
import { formatDay, formatList } from "../../language/format";
import { locale } from "../../language/language";
import { LAST, type Repeat, repeatOf } from "./repeat";
import { t } from "./words";

type Window = Schemas["Window"];

const MAX_LISTED = 3;

function named(style: Intl.DateTimeFormatOptions, month: number, day: number): string {
  // 2024 began on a Monday, and had a 29 February.
  return new Date(Date.UTC(2024, month - 1, day)).toLocaleDateString(locale, { ...style, timeZone: "UTC" });
}

export const weekdayName = (day: number, weekday: "long" | "short" = "long") => named({ weekday }, 1, day + 1);
export const monthName = (month: number) => named({ month: "long" }, month, 1);
export const monthDayName = (day: number) => (day === LAST ? t.lastDay : t.monthDay(day));
export const nthName = (nth: number) => t.nths.at(nth === LAST ? -1 : nth - 1) ?? "";

/** Without its seconds, if they are nought. */
export function shortTime(time: string): string {
  return time.replace(/^(\d\d:\d\d):00$/, "$1");
}

export function passesMidnight({ from, to }: Window): boolean {
  return from !== "" && shortTime(to) <= shortTime(from) && shortTime(to) > "00:00";
}

/** Parts that are not filled in yet are left unsaid. */
export function describeSchedule(
  schedule: Schedule,
  calendars: readonly { id: number; name: string }[] = [],
  repeat = repeatOf(schedule.rrule),
): string {
  const { startDate, endDate, calendarIds = [], exceptCalendarIds = [] } = schedule;
  const windows = schedule.windows?.filter(({ from, to }) => from && to) ?? [];
  const skipped = schedule.exceptDates?.filter(Boolean).sort() ?? [];
  const names = (ids: number[]) => ids.map((id) => calendars.find((one) => one.id === id)?.name ?? `#${id}`);
  const limits = [
    calendarIds.length > 0 && t.onlyIn(names(calendarIds)),
    exceptCalendarIds.length > 0 && t.notIn(names(exceptCalendarIds)),
    skipped.length > 0 &&
      t.except(skipped.length > MAX_LISTED ? t.dates(skipped.length) : formatList(skipped.map(formatDay))),
  ].filter(Boolean);
  const times = describeWindows(windows);
  if (repeat.kind === "daily" && startDate && startDate === endDate) {
    return [t.once(formatDay(startDate)), times, ...limits].join(t.comma);
  }
  const dates = describeDates(startDate, endDate);
  if (repeat.kind === "daily" && windows.length === 0 && !dates && limits.length === 0) {
    return t.always;
  }
  return [describeRepeat(repeat), times, dates, ...limits].filter(Boolean).join(t.comma);
}

function describeRepeat(repeat: Repeat): string {
  const list = (days: number[]) => formatList(days.toSorted().map((day) => weekdayName(day))) || "…";
  switch (repeat.kind) {
    case "daily":
      return t.kinds.daily;
    case "weekdays":
      return t.mondayToFriday;
    case "weekly":
      return t.weekly(list(repeat.days));
    case "weeks":
      return t.everyWeeks(repeat.every, list(repeat.days));
    case "monthDate":
      return t.monthly(monthDayName(repeat.day));
    case "monthWeekday":
      return t.monthly(t.nthWeekday(nthName(repeat.nth), weekdayName(repeat.weekday)));
    case "yearly":
      return t.yearly(named({ day: "numeric", month: "long" }, repeat.month, repeat.day));
    case "other":
      return t.byOwnRule;
  }
}

function describeWindows(windows: Window[]): string {
  if (windows.length > MAX_LISTED) {
    return t.timesADay(windows.length);
  }
  return t.windows(windows.map(describeWindow)) || t.allDay;
}

function describeWindow(window: Window): string {
  const [from, to] = [shortTime(window.from), shortTime(window.to)];
  if (to === "00:00") {
    return from === to ? t.allDay : t.window(from, t.midnight);
  }
  return t.window(from, passesMidnight(window) ? t.nextDay(to) : to);
}

function describeDates(start: Schedule["startDate"], end: Schedule["endDate"]): string {
  if (start) {
    return end ? t.between(formatDay(start), formatDay(end)) : t.since(formatDay(start));
  }
  return end ? t.until(formatDay(end)) : "";
}
