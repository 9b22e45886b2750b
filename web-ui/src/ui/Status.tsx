import type { ReactNode } from "react";
import classes from "./Status.module.css";

export type Tone = "good" | "busy" | "warning" | "bad" | "quiet";

export function colorOf(tone: Tone): string {
  return `var(--tone-${tone})`;
}

/** A state in a word, with a coloured dot. */
export function Status({ tone, children }: { tone: Tone; children: ReactNode }) {
  return (
    <span className={classes.status} style={{ color: colorOf(tone) }}>
      {children}
    </span>
  );
}
