import type { Campaign, Schedule, Schemas, Staging, Target } from "../api/types";
import { type Repeat, repeatOf } from "./schedule/repeat";
import { t } from "./words";

/** A campaign while it is edited. */
export interface Draft {
  name: string;
  programId: number | null;
  priority: number | "";
  target: Target;
  schedule: Schedule;
  /** What the picker shows. The schedule's rule is written anew only when this is changed. */
  repeat: Repeat;
  rollout: Staging | null;
}

export const MAX_NAME = 120;
export const MAX_PRIORITY = 1_000_000;

export const FIELDS = [
  "name",
  "programId",
  "priority",
  "target",
  "rollout",
  "schedule.rrule",
  "schedule.windows",
  "schedule.startDate",
  "schedule.endDate",
  "schedule.exceptDates",
  "schedule.calendarIds",
  "schedule.exceptCalendarIds",
] as const;

export type Problems = Partial<Record<(typeof FIELDS)[number] | "other", string>>;

export function draftOf(start: Partial<Campaign>): Draft {
  const { name = "", programId = null, priority = 0, target = {}, schedule = {}, rollout = null } = start;
  return { name, programId, priority, target, schedule, repeat: repeatOf(schedule.rrule), rollout };
}

/** What is missing, which is said in plainer words here than by the service. */
export function gapsIn({ name, programId, target, schedule, repeat }: Draft): Problems {
  const gaps: [keyof Problems, boolean, string][] = [
    ["name", name.trim() === "", t.needsName],
    ["programId", programId === null, t.needsProgram],
    ["target", !target.groupIds?.length && !target.screenIds?.length, t.needsTarget],
    ["schedule.rrule", "days" in repeat && repeat.days.length === 0, t.needsDay],
    ["schedule.rrule", repeat.kind === "weeks" && repeat.every < 1, t.needsWeeks],
    ["schedule.startDate", repeat.kind === "weeks" && !schedule.startDate, t.needsStart],
    ["schedule.windows", (schedule.windows ?? []).some(({ from, to }) => !from || !to), t.needsTimes],
  ];
  return Object.fromEntries(gaps.filter(([, missing]) => missing).map(([field, , text]) => [field, text]));
}

/** Undefined while it has gaps. */
export function inputOf(draft: Draft): Schemas["CampaignInput"] | undefined {
  const { name, programId, priority, target, schedule, rollout } = draft;
  if (programId === null || Object.keys(gapsIn(draft)).length > 0) {
    return undefined;
  }
  const exceptDates = [...new Set(schedule.exceptDates)].filter(Boolean);
  return {
    name: name.trim(),
    programId,
    priority: priority || 0,
    target,
    schedule: { ...schedule, exceptDates },
    rollout,
  };
}
