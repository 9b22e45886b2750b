import type { Group, Screen } from "../api/types";

export const STATES = ["online", "offline", "pending", "failed", "flash", "emergency"] as const;

export type State = (typeof STATES)[number];

export type Counts = Record<State, number>;

export function isIn({ state }: Screen, wanted: State): boolean {
  switch (wanted) {
    case "flash":
      return state.flash.warning;
    case "emergency":
      return state.emergencyId !== null;
    default:
      return state.connection === wanted || state.sync === wanted;
  }
}

export function countStates(screens: readonly Screen[]): Counts {
  const counts = { online: 0, offline: 0, pending: 0, failed: 0, flash: 0, emergency: 0 };
  for (const state of STATES) {
    counts[state] = screens.filter((screen) => isIn(screen, state)).length;
  }
  return counts;
}

interface Search {
  /** Every word must be in a screen's name, tags, model or link. */
  text?: string;
  tag?: string;
  group?: Pick<Group, "memberIds">;
}

export function search(screens: readonly Screen[], { text = "", tag, group }: Search): Screen[] {
  const words = folded(text).split(/\s+/).filter(Boolean);
  const members = group && new Set(group.memberIds);
  return screens.filter(
    (screen) => (!members || members.has(screen.id)) && (!tag || screen.tags.includes(tag)) && hasWords(screen, words),
  );
}

/** A bare number is part of nearly every link, so only what looks like an address is looked for there. */
function hasWords({ name, tags, model, link }: Screen, words: string[]): boolean {
  if (words.length === 0) {
    return true;
  }
  const known = folded([name, ...tags].join(" "));
  return words.every(
    (word) =>
      known.includes(word) ||
      (word.length > 2 && folded(model).startsWith(word)) ||
      (/[.:/]/.test(word) && folded(link).includes(word)),
  );
}

/** So that "cafe" finds "Café". */
function folded(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}
