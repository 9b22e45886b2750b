import type { Program } from "../api/types";
import { t } from "./words";

export const MOST_NAME = 120;

/** By its name, or by what it says. */
export function matches({ name, zones }: Program, search: string): boolean {
  const all = [name, ...zones.flatMap((zone) => zone.pages ?? zone.text ?? [])].join("\n").toLowerCase();
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => all.includes(word));
}

export function nameForCopy(name: string, taken: readonly string[]): string {
  for (let number = 1; ; number++) {
    const suffix = t.copySuffix(number);
    const copy = name.slice(0, MOST_NAME - suffix.length) + suffix;
    if (!taken.includes(copy)) {
      return copy;
    }
  }
}
