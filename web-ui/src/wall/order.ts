import type { Screen } from "../api/types";
import { compareNames } from "../language/format";

/** How much each screen needs a person, by its id. */
export type Ranks = ReadonlyMap<number, number>;

/**
 * A publish makes every screen pending and clears its problem for a moment. Cards would jump about just when they are
 * being watched, so a pending screen never moves down.
 */
export function rank(screens: readonly Screen[], before?: Ranks): Ranks {
  return new Map(
    screens.map((screen) => {
      const held = screen.state.sync === "pending" ? before?.get(screen.id) : 0;
      return [screen.id, Math.max(urgency(screen), held ?? 0)];
    }),
  );
}

function urgency({ state }: Screen): number {
  if (state.sync === "failed") {
    return 3;
  }
  if (state.connection === "offline") {
    return 2;
  }
  return state.problem !== null || state.flash.warning ? 1 : 0;
}

export const COLUMNS = ["name", "state", "model", "size", "brightness", "tags", "link"] as const;

export type Column = (typeof COLUMNS)[number];

export interface Sort {
  column: Column;
  reversed: boolean;
}

/** From the address, where it is such as "name" or "-size". Without one, what needs attention comes first. */
export function parseSort(text: string): Sort {
  const column = COLUMNS.find((name) => text === name || text === `-${name}`);
  return { column: column ?? "state", reversed: column !== undefined && text.startsWith("-") };
}

/** The screens come by name, and equals stay so. */
export function sorted(screens: readonly Screen[], { column, reversed }: Sort, ranks: Ranks): Screen[] {
  const comparisons: Record<Column, (a: Screen, b: Screen) => number> = {
    name: (a, b) => compareNames(a.name, b.name),
    state: (a, b) => (ranks.get(b.id) ?? 0) - (ranks.get(a.id) ?? 0),
    model: (a, b) => compareNames(a.model, b.model),
    size: (a, b) => a.width - b.width || a.height - b.height,
    brightness: (a, b) => (a.state.brightness ?? -1) - (b.state.brightness ?? -1),
    tags: (a, b) => compareNames(a.tags.join(), b.tags.join()),
    link: (a, b) => compareNames(a.link, b.link) || a.address - b.address,
  };
  const compare = comparisons[column];
  return screens.toSorted(reversed ? (a, b) => compare(b, a) : compare);
}
