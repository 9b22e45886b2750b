import type { Schemas, Screen } from "../api/types";

/** The two things that a plan or a manual job decides. */
export type Aspect = "brightness" | "power";

/** How long a manual job lasts. */
export interface Length {
  /** "released", "until", or a number of seconds. */
  choice: string;
  /** On the browser's clock, as a datetime-local input has it. */
  until: string;
}

/** The fields of a job that say when it ends. Null if that is not in the future. */
export function endOf({ choice, until }: Length, now: number): { seconds?: number; until?: string } | null {
  if (choice === "until") {
    return Date.parse(until) > now ? { until: new Date(until).toISOString() } : null;
  }
  return choice === "released" ? {} : { seconds: Number(choice) };
}

export function planIdOf({ state }: Screen, aspect: Aspect): number | null {
  return aspect === "brightness" ? state.brightnessPlanId : state.powerPlanId;
}

/** A manual job, with the screens that it still holds. */
export interface Hold extends Readonly<Schemas["ManualHold"]> {
  key: string;
  screenIds: number[];
}

/** Newest first. */
export function holdsOf(screens: readonly Screen[]): Hold[] {
  const holds = new Map<string, Hold>();
  for (const { id, state } of screens) {
    for (const override of state.overrides) {
      const key = `${override.type} ${override.jobId ?? `of ${id}`}`;
      const hold = holds.get(key) ?? { ...override, key, screenIds: [] };
      hold.screenIds.push(id);
      holds.set(key, hold);
    }
  }
  return [...holds.values()].sort((a, b) => (b.jobId ?? 0) - (a.jobId ?? 0));
}
