import type { Zone } from "../api/types";
import { t } from "./words";

const SYMBOL = /''|'((?:[^']|'')*)'|([A-Za-z])\2*/g;
/** 2 days, 5:07:09. */
const SAMPLE_SECONDS = 191_229;
const TIMER_UNITS = { d: 86_400, H: 3600, m: 60, s: 1 };

const CLOCK_LANGUAGES = "en zh ar cs da de el es fi fr hu id it ja ko nb nl pl pt ro ru sv th tr uk vi".split(" ");

export function languagesWith(current: string): string[] {
  return [...new Set([...CLOCK_LANGUAGES, current])];
}

export function formatOf(zone: Zone): string {
  return zone.format ?? (zone.type === "clock" ? "HH:mm" : "d HH:mm");
}

export function formatsFor(zone: Zone): string[] {
  return zone.type === "clock"
    ? ["HH:mm", "HH:mm:ss", t.halfDayFormat, "EEE HH:mm", "yyyy-MM-dd", ...t.dateFormats, "EEEE"]
    : ["HH:mm", "HH:mm:ss", "mm:ss", "d HH:mm", ...t.timerFormats];
}

/** What a clock or a timer might read in a format. */
export function exampleOf(zone: Zone, format: string, now: Date): string {
  const fields = zone.type === "clock" ? clockFields(now, zone.language ?? "en") : timerFields(format);
  return format.replace(SYMBOL, (symbol, quoted?: string) =>
    symbol === "''" ? "'" : (quoted?.replaceAll("''", "'") ?? fields[symbol] ?? symbol),
  );
}

function clockFields(now: Date, language: string): Record<string, string> {
  const name = (options: Intl.DateTimeFormatOptions) => formatter(language, options).format(now);
  const halfDay = formatter(language, { hour: "numeric", hour12: true }).formatToParts(now);
  return {
    ...numbered("M", now.getMonth() + 1),
    ...numbered("d", now.getDate()),
    ...numbered("H", now.getHours()),
    ...numbered("h", now.getHours() % 12 || 12),
    ...numbered("m", now.getMinutes()),
    ...numbered("s", now.getSeconds()),
    yyyy: String(now.getFullYear()),
    yy: String(now.getFullYear()).slice(2),
    MMMM: name({ month: "long" }),
    MMM: name({ month: "short" }),
    EEEE: name({ weekday: "long" }),
    EEE: name({ weekday: "short" }),
    a: halfDay.find(({ type }) => type === "dayPeriod")?.value ?? "",
  };
}

function formatter(language: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat(language, { ...options, calendar: "gregory" });
  } catch {
    // The service takes some tags that a browser does not.
    return new Intl.DateTimeFormat("en", options);
  }
}

function timerFields(format: string): Record<string, string> {
  const symbols = format.replace(/'[^']*'/g, "");
  const fields = {};
  let left = SAMPLE_SECONDS % (symbols.includes("d") ? Infinity : symbols.includes("H") ? 86_400 : 3600);
  for (const [letter, seconds] of Object.entries(TIMER_UNITS).filter(([each]) => symbols.includes(each))) {
    Object.assign(fields, numbered(letter, Math.floor(left / seconds)));
    left %= seconds;
  }
  return fields;
}

function numbered(letter: string, value: number): Record<string, string> {
  return { [letter]: String(value), [letter + letter]: padded(value) };
}

/** For a `datetime-local` input: the instant on this browser's clock. */
export function localTimeOf(instant: string): string {
  const at = new Date(instant);
  const day = `${padded(at.getFullYear(), 4)}-${padded(at.getMonth() + 1)}-${padded(at.getDate())}`;
  return `${day}T${padded(at.getHours())}:${padded(at.getMinutes())}`;
}

function padded(value: number, digits = 2): string {
  return String(value).padStart(digits, "0");
}
