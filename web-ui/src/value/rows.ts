import type { Program, Schemas } from "../api/types";
import { compareNames } from "../language/format";

export type LiveValue = Schemas["LiveValue"];

export const STATES = ["fresh", "stale", "unset"] as const;

export type State = (typeof STATES)[number];

/** What signs show for a value that has no fallback text. */
export const NO_VALUE = "--";

const NAME = String.raw`[\p{L}\p{N}_][\p{L}\p{N}_.:\-]{0,63}`;
const WHOLE_NAME = new RegExp(`^${NAME}$`, "u");
const PLACEHOLDER = new RegExp(String.raw`\{\{ *(${NAME}) *\}\}`, "gu");

/** A value, or a name that programs use and nobody has set. */
export interface Row {
  /** Its place in the list. */
  id: number;
  name: string;
  screenId: number | null;
  live: LiveValue | undefined;
  /** Its own, or the one that it inherits. */
  fallback: string;
  programs: Program[];
}

export function isName(text: string): boolean {
  return WHOLE_NAME.test(text);
}

function namesIn({ zones }: Program): Set<string> {
  const texts = zones.filter(({ type }) => type === "text").flatMap(({ text, pages }) => [text, ...(pages ?? [])]);
  return new Set(texts.flatMap((text) => [...(text ?? "").matchAll(PLACEHOLDER)].flatMap(([, name]) => name ?? [])));
}

/**
 * Names that are not set come first. The order never depends on what changes often, so rows stay where they are.
 * Only the programs that are `due` can be said to miss a name.
 */
export function rowsOf(
  values: readonly LiveValue[],
  programs: readonly Program[],
  due: (program: Program) => boolean,
): Row[] {
  const users = new Map<string, Program[]>();
  for (const program of programs) {
    for (const name of namesIn(program)) {
      users.set(name, [...(users.get(name) ?? []), program]);
    }
  }
  const known = new Set(values.map(({ name }) => name));
  const inherited = new Map(values.filter((live) => live.screenId === null).map((live) => [live.name, live.fallback]));
  const unset = [...users]
    .filter(([name, using]) => !known.has(name) && using.some(due))
    .map(([name]) => ({ name, screenId: null, live: undefined }))
    .sort((a, b) => compareNames(a.name, b.name));
  const set = values
    .map((live) => ({ name: live.name, screenId: live.screenId, live }))
    .sort((a, b) => compareNames(a.name, b.name));
  return [...unset, ...set].map((row, id) => ({
    ...row,
    id,
    fallback: row.live?.fallback ?? inherited.get(row.name) ?? NO_VALUE,
    programs: users.get(row.name) ?? [],
  }));
}

/** Going stale makes no event, so the clock has a say. */
export function stateOf({ live }: Row, now: number): State {
  if (!live) {
    return "unset";
  }
  return live.stale || (live.staleAt !== null && Date.parse(live.staleAt) <= now) ? "stale" : "fresh";
}

/** Those with every word in their name, their text, or the name of their screen or of a program. */
export function search(rows: Row[], text: string, screenNames: ReadonlyMap<number | null, string>): Row[] {
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) {
    return rows;
  }
  return rows.filter(({ name, live, screenId, programs }) => {
    const known = [name, live?.value, screenNames.get(screenId), ...programs.map((each) => each.name)];
    const lowered = known.join(" ").toLowerCase();
    return words.every((word) => lowered.includes(word));
  });
}

/** For how many seconds it was set. Null is for ever. */
export function lifetimeOf({ staleAt, updatedAt }: LiveValue): number | null {
  return staleAt === null ? null : Math.round((Date.parse(staleAt) - Date.parse(updatedAt)) / 1000);
}
