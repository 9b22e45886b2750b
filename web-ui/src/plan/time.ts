import { t } from "./words";

export const DAY = 24 * 60;
export const MAX_OFFSET = 240;
export const ANCHORS = ["clock", "sunrise", "sunset"] as const;

export type Anchor = (typeof ANCHORS)[number];

/** The minute of the day from which each kind of time counts. */
export type Sun = Record<Anchor, number>;

/** What plans are drawn by. */
export const TYPICAL_SUN: Sun = { clock: 0, sunrise: 6 * 60, sunset: 18 * 60 };

/** Reads "07:30", "sunrise" or "sunset-30". A time that is half typed is empty, and counts as midnight. */
export function parseTime(at: string): { anchor: Anchor; minutes: number } {
  const sun = ANCHORS.find((anchor) => at.startsWith(anchor));
  if (sun) {
    return { anchor: sun, minutes: Number(at.slice(sun.length)) };
  }
  return { anchor: "clock", minutes: Number(at.slice(0, 2)) * 60 + Number(at.slice(3)) };
}

export function writeTime(anchor: Anchor, minutes: number): string {
  if (anchor === "clock") {
    return [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, "0")).join(":");
  }
  return minutes === 0 ? anchor : `${anchor}${minutes > 0 ? "+" : ""}${minutes}`;
}

export function minuteOf(at: string, sun = TYPICAL_SUN): number {
  const { anchor, minutes } = parseTime(at);
  return sun[anchor] + minutes;
}

/** The nearest to a minute of the day that a time can come while it keeps to its clock or sun. */
export function moveTo(at: string, minute: number): string {
  const { anchor } = parseTime(at);
  const [min, max] = anchor === "clock" ? [0, DAY - 15] : [-MAX_OFFSET, MAX_OFFSET];
  return writeTime(anchor, Math.min(max, Math.max(min, minute - TYPICAL_SUN[anchor])));
}

export function describeOffset(minutes: number): string {
  return minutes < 0 ? t.before(-minutes) : t.after(minutes);
}

export function describeTime(at: string): string {
  const { anchor, minutes } = parseTime(at);
  return anchor === "clock" ? at : t.bySun(t.anchors[anchor], minutes === 0 ? "" : describeOffset(minutes));
}
