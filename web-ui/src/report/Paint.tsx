import { Group } from "@mantine/core";
import type { ReactNode } from "react";
import type { Play } from "./figures";

const HATCHING = "unknown-time";

export const PAINTS: Record<Play["state"] | "offline", string> = {
  campaign: "var(--mantine-color-teal-6)",
  emergency: "var(--mantine-color-red-7)",
  fallback: "var(--mantine-color-blue-5)",
  blank: "var(--mantine-color-violet-3)",
  off: "var(--mantine-color-gray-7)",
  offline: "var(--mantine-color-orange-5)",
  unknown: `url(#${HATCHING})`,
};

/** Unknown time is hatched wherever it is drawn, so that no colour can be taken for it. A page needs this once. */
export function Hatching() {
  return (
    <svg width={0} height={0} style={{ position: "absolute" }} aria-hidden="true">
      <pattern id={HATCHING} width={6} height={6} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
        <rect width={6} height={6} fill="var(--page)" />
        <rect width={2} height={6} fill="var(--tone-warning)" />
      </pattern>
    </svg>
  );
}

export function Swatch({ paint, children }: { paint: string; children: ReactNode }) {
  return (
    <Group gap={6} wrap="nowrap" fz="sm">
      <svg width={14} height={14} style={{ flex: "none" }} aria-hidden="true">
        <rect width={14} height={14} rx={3} fill={paint} />
      </svg>
      {children}
    </Group>
  );
}

export function Legend({ series }: { series: readonly { label: string; color: string }[] }) {
  return (
    <Group gap="4px 16px">
      {series.map(({ label, color }) => (
        <Swatch key={label} paint={color}>
          {label}
        </Swatch>
      ))}
    </Group>
  );
}
