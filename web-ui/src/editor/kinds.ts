import type { Screen } from "../api/types";
import { PANEL_COLORS } from "../language/terms";
import type { Display } from "../led/films";
import { t } from "./words";

/** Screens of one model, size and colours. One that is picked by hand has no screens. */
export interface Kind {
  display: Display;
  screens: readonly Screen[];
}

const MOST_NAMED = 2;

export function keyOf({ model, width, height, colors }: Display): string {
  return `${model}_${width}x${height}_${colors}`;
}

export function screensIn(kinds: readonly Kind[]): number {
  return kinds.reduce((sum, { screens }) => sum + screens.length, 0);
}

export function describeKind({ display, screens }: Kind): string {
  const { model, width, height, colors } = display;
  return [`${width} × ${height}`, model, PANEL_COLORS[colors], t.screens(screens.length)].join(" · ");
}

/** "12 screens: BX-6K2 128 × 32, FC4 64 × 16 and 2 more kinds". */
export function describeKinds(kinds: readonly Kind[]): string {
  const names = [...new Set(kinds.map(({ display: { model, width, height } }) => `${model} ${width} × ${height}`))];
  return t.onKinds(screensIn(kinds), names.slice(0, MOST_NAMED), names.length - MOST_NAMED);
}
