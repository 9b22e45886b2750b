import { Group, NativeSelect, TextInput } from "@mantine/core";
import { PANEL_COLORS } from "../language/terms";
import type { Panel } from "./draft";
import { t } from "./formWords";

const COLORS = ["mono", "red-green", "rgb"] as const;
const MAX_SIDE = 4096;

interface Props {
  panel: Panel;
  onChange: (changes: Partial<Panel>) => void;
  problems: Partial<Record<keyof Panel, string>>;
}

export function PanelFields({ panel, onChange, problems }: Props) {
  return (
    <Group gap="sm" align="start">
      {(["width", "height"] as const).map((side) => (
        <TextInput
          key={side}
          label={t[side]}
          type="number"
          min={1}
          max={MAX_SIDE}
          required
          withAsterisk={false}
          value={panel[side]}
          onChange={({ target }) => onChange({ [side]: target.value })}
          error={problems[side]}
          flex="1 1 7rem"
        />
      ))}
      <NativeSelect
        label={t.colors}
        data={COLORS.map((value) => ({ value, label: PANEL_COLORS[value] }))}
        value={panel.colors}
        onChange={({ target }) => onChange({ colors: COLORS.find((each) => each === target.value) ?? panel.colors })}
        error={problems.colors}
        flex="1 1 9rem"
      />
    </Group>
  );
}
