import type { Group, Screen } from "../api/types";

export const STATES = ["online", "offline", "pending", "failed"] as const;

export type State = (typeof STATES)[number];

export function isIn(screen: Screen, state: State): boolean {
  return screen.state.connection === state || screen.state.sync === state;
}

/** The screens of the group that have every word of the search in their name or tags. */
export function search(screens: readonly Screen[], text: string, group: Group | undefined): Screen[] {
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  const members = group && new Set(group.memberIds);
  return screens.filter((screen) => {
    const known = [screen.name, ...screen.tags].join(" ").toLowerCase();
    return (!members || members.has(screen.id)) && words.every((word) => known.includes(word));
  });
}

/** Merely pending is no reason to move: cards would jump about during a publish, just when they are being watched. */
export function attentionFirst(screens: readonly Screen[]): Screen[] {
  return screens.toSorted((a, b) => urgency(b) - urgency(a));
}

function urgency({ state }: Screen): number {
  if (state.sync === "failed") {
    return 3;
  }
  if (state.connection === "offline") {
    return 2;
  }
  return state.problem !== null || state.panelOn === false ? 1 : 0;
}
