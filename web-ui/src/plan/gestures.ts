import type { Step } from "./day";
import { DAY, minuteOf, moveTo } from "./time";

const MINUTES = 15;
const PERCENT = 5;

const KEYS: Record<string, { minutes?: number; percent?: number }> = {
  ArrowLeft: { minutes: -MINUTES },
  ArrowRight: { minutes: MINUTES },
  ArrowUp: { percent: PERCENT },
  ArrowDown: { percent: -PERCENT },
  PageUp: { percent: 25 },
  PageDown: { percent: -25 },
  Home: { percent: -100 },
  End: { percent: 100 },
};

function limited(percent: number): number {
  return Math.min(100, Math.max(0, percent));
}

/** Undefined for a key that does not move a step. */
export function afterKey({ at, percent }: Step, key: string): Step | undefined {
  const move = KEYS[key];
  return (
    move && {
      at: move.minutes ? moveTo(at, minuteOf(at) + move.minutes) : at,
      percent: limited(percent + (move.percent ?? 0)),
    }
  );
}

/**
 * A step dragged by shares of the plot's width and height. It snaps to round numbers, but only along an axis on which
 * it has moved, so that a time such as 07:10 survives a change of brightness.
 */
export function afterDrag({ at, percent }: Step, right: number, up: number): Step {
  const snapped = (value: number, unit: number) => Math.round(value / unit) * unit;
  return {
    at: snapped(right * DAY, MINUTES) ? moveTo(at, snapped(minuteOf(at) + right * DAY, MINUTES)) : at,
    percent: snapped(up * 100, PERCENT) ? limited(snapped(percent + up * 100, PERCENT)) : percent,
  };
}
