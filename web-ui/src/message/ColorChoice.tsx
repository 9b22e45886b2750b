import { Group, Text } from "@mantine/core";
import { useId } from "react";
import type { Color } from "../api/types";
import { Swatches } from "../led/Swatches";
import { t } from "./words";

export function ColorChoice({ color, onChange }: { color: Color; onChange: (color: Color) => void }) {
  const name = useId();
  return (
    <Group gap={10} role="radiogroup" aria-labelledby={name} py={4}>
      <Text id={name} size="sm" fw={600}>
        {t.color}
      </Text>
      <Swatches chosen={color} onChange={onChange} />
    </Group>
  );
}
