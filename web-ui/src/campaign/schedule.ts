import type { Schedule } from "../api/types";
import { countOf, formatDay } from "../ui/words";

const MAX_NAMED_DAYS = 2;

export function describeSchedule({ startDate, endDate, windows = [], exceptDates = [] }: Schedule): string {
  const hours = windows.map(({ from, to }) => `${shorten(from)} to ${shorten(to)}`).join(" and ");
  const parts = [hours && `daily ${hours}`, describeDates(startDate, endDate)].filter(Boolean);
  const when = parts.join(", ") || "always";
  const skipped =
    exceptDates.length > MAX_NAMED_DAYS ? countOf(exceptDates.length, "day") : exceptDates.map(formatDay).join(" and ");
  return when.charAt(0).toUpperCase() + when.slice(1) + (skipped && `, except on ${skipped}`);
}

function describeDates(start: Schedule["startDate"], end: Schedule["endDate"]): string {
  if (start && end) {
    return start === end ? `on ${formatDay(start)} only` : `from ${formatDay(start)} to ${formatDay(end)}`;
  }
  if (start) {
    return `from ${formatDay(start)}`;
  }
  return end ? `until the end of ${formatDay(end)}` : "";
}

function shorten(time: string): string {
  return time.replace(/^(\d\d:\d\d):00$/, "$1");
}
