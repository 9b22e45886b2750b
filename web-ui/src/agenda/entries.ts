import { addDays, daysOf, type Range } from "./days";
import { append, distinct, type Occurrence, type Slice, slicesOf } from "./slices";

/** One box in the calendar. Its counts of screens are the most that it has at any time. */
export interface Entry extends Slice {
  campaignId: number;
  name: string;
  priority: number;
  /** `often` stands for more times in a day than could be drawn. */
  kind: "timed" | "all-day" | "often";
  /** Whether it is hidden for only some of its time. */
  atTimes: boolean;
}

export interface Layout {
  entries: Entry[];
  /** When the all-day entries really show. */
  backdrop: Entry[];
}

const MAX_A_DAY = 12;

export function layOut(occurrences: readonly Occurrence[], range: Range): Layout {
  const byCampaign = new Map<number, Occurrence[]>();
  for (const one of occurrences) {
    const own = byCampaign.get(one.campaignId) ?? [];
    own.push(one);
    byCampaign.set(one.campaignId, own);
  }
  const parts = [...byCampaign.values()].map((own) => layOutCampaign(own, range));
  return { entries: parts.flatMap(({ entries }) => entries), backdrop: parts.flatMap(({ backdrop }) => backdrop) };
}

/** A day that a campaign fills is one entry, however often others cut into it. */
function layOutCampaign(occurrences: Occurrence[], range: Range): Layout {
  const layout: Layout = { entries: [], backdrop: [] };
  const [first] = occurrences;
  if (!first) {
    return layout;
  }
  const { campaignId, name, priority } = first;
  const whole = slicesOf(occurrences).map(
    (slice): Entry => ({ ...slice, campaignId, name, priority, kind: "timed", atTimes: false }),
  );
  for (const day of daysOf(range)) {
    const [start, end] = [`${day}T00:00`, `${addDays(day, 1)}T00:00`];
    const pieces = whole.filter(({ from, to }) => from < end && to > start).map((one) => clipped(one, start, end));
    const filled = pieces.at(-1)?.to === end && pieces.every(({ from }, i) => from === (pieces[i - 1]?.to ?? start));
    const few = pieces.length <= MAX_A_DAY;
    if (filled && few) {
      layout.backdrop.push(...pieces.filter(({ showsOn }) => showsOn > 0));
    }
    for (const entry of filled || !few ? [joined(pieces, filled ? "all-day" : "often")] : pieces) {
      append(layout.entries, entry);
    }
  }
  return layout;
}

function clipped(entry: Entry, start: string, end: string): Entry {
  const [, from = start, to = end] = [entry.from, entry.to, start, end].sort();
  return { ...entry, from, to };
}

function joined(pieces: Entry[], kind: Entry["kind"]): Entry {
  return { ...pieces.reduce(join), kind };
}

function join(first: Entry, next: Entry): Entry {
  return {
    ...first,
    to: next.to,
    showsOn: Math.max(first.showsOn, next.showsOn),
    hiddenOn: Math.max(first.hiddenOn, next.hiddenOn),
    hiddenBy: distinct([...first.hiddenBy, ...next.hiddenBy]),
    atTimes: first.atTimes || next.atTimes || first.hiddenOn !== next.hiddenOn,
  };
}

/** Sets apart the campaigns that fill every day, as one entry each. */
export function splitConstant(entries: readonly Entry[], range: Range): { constant: Entry[]; rest: Entry[] } {
  const allDay = entries.filter(({ kind }) => kind === "all-day");
  const constant = distinct(allDay.map(({ campaignId }) => campaignId))
    .map((id) => allDay.filter(({ campaignId }) => campaignId === id))
    .filter((own) => daysOf(range).every((day) => own.some((entry) => isOn(entry, day))))
    .map((own) => joined(own, "all-day"))
    .sort(inOrder);
  const ids = new Set(constant.map(({ campaignId }) => campaignId));
  return { constant, rest: entries.filter(({ campaignId }) => !ids.has(campaignId)) };
}

/** An entry with times belongs to the day on which it starts. */
export function isOn({ kind, from, to }: Entry, day: string): boolean {
  return kind === "all-day" ? from.slice(0, 10) <= day && day < to.slice(0, 10) : from.startsWith(day);
}

/** What shows comes first, and of that what has times. */
export function inOrder(a: Entry, b: Entry): number {
  const rank = ({ showsOn, kind }: Entry) => (showsOn > 0 ? 0 : 2) + (kind === "all-day" ? 1 : 0);
  const start = ({ kind, from }: Entry) => (kind === "all-day" ? "" : from);
  return rank(a) - rank(b) || start(a).localeCompare(start(b)) || b.priority - a.priority || b.showsOn - a.showsOn;
}
