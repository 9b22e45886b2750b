import { Temporal } from "temporal-polyfill";

/** A zone that the service knows and a browser does not counts as UTC. */
function known(timeZone: string): string {
  try {
    return Temporal.Now.zonedDateTimeISO(timeZone).timeZoneId;
  } catch {
    return "UTC";
  }
}

/** What a sign's clock reads at an instant: 2027-01-01T08:00:00.000. */
function readingAt(instant: string | number, timeZone: string): string {
  return Temporal.Instant.fromEpochMilliseconds(new Date(instant).getTime())
    .toZonedDateTimeISO(known(timeZone))
    .toPlainDateTime()
    .toString({ smallestUnit: "millisecond" });
}

export function dayAt(instant: string | number, timeZone: string): string {
  return readingAt(instant, timeZone).slice(0, 10);
}

export function minuteAt(instant: string | number, timeZone: string): string {
  return readingAt(instant, timeZone).slice(0, 16);
}

export function timeAt(instant: string, timeZone: string, unit: "second" | "millisecond" = "second"): string {
  return readingAt(instant, timeZone).slice(11, unit === "second" ? 19 : undefined);
}

/** When a sign's clock reads a date, or a date and time. There is none for what is only half typed. */
export function instantOf(reading: string, timeZone: string): string | undefined {
  try {
    const local = Temporal.PlainDateTime.from(reading);
    return local.year < 2000 ? undefined : local.toZonedDateTime(known(timeZone)).toInstant().toString();
  } catch {
    return undefined;
  }
}

export function addDays(day: string, days: number): string {
  return Temporal.PlainDate.from(day).add({ days }).toString();
}
