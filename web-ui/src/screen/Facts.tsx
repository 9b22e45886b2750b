import { Text } from "@mantine/core";
import type { ReactNode } from "react";
import classes from "./Screen.module.css";

export function Facts({ children }: { children: ReactNode }) {
  return <dl className={classes.rows}>{children}</dl>;
}

export function Fact({ label, note, children }: { label: string; note?: ReactNode; children: ReactNode }) {
  return (
    <div className={classes.fact}>
      <dt>{label}</dt>
      <dd>
        {children}
        {note && (
          <Text component="div" size="xs" c="dimmed" mt={2}>
            {note}
          </Text>
        )}
      </dd>
    </div>
  );
}
