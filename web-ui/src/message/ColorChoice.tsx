import { Group, Text } from "@mantine/core";
import { useId } from "react";
import type { Color } from "../api/types";
import { COLOR_NAMES } from "../language/terms";
import classes from "./ColorChoice.module.css";
import { t } from "./words";

const COLORS: readonly Color[] = ["red", "yellow", "green", "cyan", "blue", "magenta", "white"];

export function ColorChoice({ color, onChange }: { color: Color; onChange: (color: Color) => void }) {
  const name = useId();
  return (
    <Group gap={12} role="radiogroup" aria-labelledby={name} py={4}>
      <Text id={name} size="sm" fw={600}>
        {t.color}
      </Text>
      {COLORS.map((each) => (
        <input
          key={each}
          type="radio"
          name={name}
          className={classes.swatch}
          style={{ background: each === "green" ? "lime" : each }}
          aria-label={COLOR_NAMES[each]}
          title={COLOR_NAMES[each]}
          checked={each === color}
          onChange={() => onChange(each)}
        />
      ))}
    </Group>
  );
}
