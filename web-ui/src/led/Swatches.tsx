import { useId } from "react";
import type { Color } from "../api/types";
import { COLOR_NAMES } from "../language/terms";
import classes from "./Swatches.module.css";

/** Those that a red and green panel has come first. */
const LEDS: readonly [Color, string][] = [
  ["red", "#f5222d"],
  ["green", "#21d34b"],
  ["yellow", "#ffdd1f"],
  ["blue", "#2455ff"],
  ["cyan", "#1fe0f0"],
  ["magenta", "#f032e6"],
  ["white", "#ffffff"],
];

/** A radio button for each colour of LED. The group round them is the caller's. */
export function Swatches({ chosen, onChange }: { chosen: Color; onChange: (color: Color) => void }) {
  const name = useId();
  return LEDS.map(([color, background]) => (
    <input
      key={color}
      type="radio"
      name={name}
      className={classes.swatch}
      style={{ background }}
      aria-label={COLOR_NAMES[color]}
      title={COLOR_NAMES[color]}
      checked={color === chosen}
      onChange={() => onChange(color)}
    />
  ));
}
