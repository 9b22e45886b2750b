export const PRESETS = ["today", "yesterday", "week", "month", "this-month", "last-month"] as const;

export type Preset = (typeof PRESETS)[number];

/** Dates in the browser's time zone. Both are included. */
export interface Days {
  from: string;
  to: string;
}

const MAX_MILLIS = 366 * 86_400_000;

export function dateOf(instant: number | Date): string {
  const time = new Date(instant);
  return new Date(Date.UTC(time.getFullYear(), time.getMonth(), time.getDate())).toISOString().slice(0, 10);
}

function midnightOf(date: string): Date {
  return new Date(`${date}T00:00`);
}

export function daysOf(preset: Preset, today: string): Days {
  const now = midnightOf(today);
  const ago = (days: number) => dateOf(new Date(now.getFullYear(), now.getMonth(), now.getDate() - days));
  const inMonth = (months: number, day: number) => dateOf(new Date(now.getFullYear(), now.getMonth() + months, day));
  return {
    today: { from: today, to: today },
    yesterday: { from: ago(1), to: ago(1) },
    week: { from: ago(6), to: today },
    month: { from: ago(29), to: today },
    "this-month": { from: inMonth(0, 1), to: today },
    "last-month": { from: inMonth(-1, 1), to: inMonth(0, 0) },
  }[preset];
}

/** From the first day's start to the last one's end. Undefined if the service would refuse them. */
export function instantsOf({ from, to }: Days): { from: string; to: string } | undefined {
  const start = midnightOf(from);
  const last = midnightOf(to);
  const end = new Date(last.getFullYear(), last.getMonth(), last.getDate() + 1);
  const length = end.getTime() - start.getTime();
  return length > 0 && length <= MAX_MILLIS ? { from: start.toISOString(), to: end.toISOString() } : undefined;
}
