import { Group, Radio } from "@mantine/core";
import type { Color } from "../api/types";

const COLORS: Record<Color, { label: string; swatch: string }> = {
  red: { label: "Red", swatch: "#ff3b30" },
  green: { label: "Green", swatch: "#1fd646" },
  yellow: { label: "Yellow", swatch: "#ffe014" },
  blue: { label: "Blue", swatch: "#3d6bff" },
  cyan: { label: "Cyan", swatch: "#19e0f0" },
  magenta: { label: "Magenta", swatch: "#f53df5" },
  white: { label: "White", swatch: "#ffffff" },
};

interface Props {
  value: Color;
  onChange: (color: Color) => void;
  error: string | undefined;
}

export function ColorField({ value, onChange, error }: Props) {
  return (
    <Radio.Group label="Colour" value={value} onChange={onChange} error={error}>
      <Group gap="8px 14px" mt={4}>
        {Object.entries(COLORS).map(([color, { label, swatch }]) => (
          <Radio
            key={color}
            value={color}
            label={label}
            iconColor="black"
            styles={{
              radio: { background: swatch, borderColor: "var(--mantine-color-dimmed)" },
              label: { paddingInlineStart: 6, fontWeight: color === value ? 700 : undefined },
            }}
          />
        ))}
      </Group>
    </Radio.Group>
  );
}
