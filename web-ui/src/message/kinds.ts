import type { Screen } from "../api/types";

const COLORS: Record<Screen["colors"], string> = {
  mono: "one colour",
  "red-green": "red and green",
  rgb: "full colour",
};

/** Screens with the same description draw a message in the same way. */
export function kindOf({ width, height, colors, model }: Screen): string {
  return `${width} × ${height}, ${COLORS[colors]}, ${model}`;
}

export function oneOfEachKind(screens: readonly Screen[]): Screen[] {
  const examples = new Map<string, Screen>();
  for (const screen of screens) {
    const kind = kindOf(screen);
    examples.set(kind, examples.get(kind) ?? screen);
  }
  return [...examples.values()];
}
