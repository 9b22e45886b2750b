import { Group, NativeSelect, TextInput } from "@mantine/core";
import { ANCHORS, describeOffset, minuteOf, parseTime, writeTime } from "./time";
import { t } from "./words";

const OFFSETS = [5, 10, 15, 20, 30, 45, 60, 90, 120, 180, 240].flatMap((minutes) => [-minutes, minutes]);

const KINDS = ANCHORS.map((anchor) => ({ value: anchor, label: t.anchors[anchor] }));

interface Props {
  /** What it is the time of. */
  label: string;
  at: string;
  onChange: (at: string) => void;
  invalid?: boolean;
}

/** A time by the clock, or by the sun with an offset. */
export function TimeFields({ label, at, onChange, invalid = false }: Props) {
  const { anchor, minutes } = parseTime(at);
  const offsets = [...new Set([0, minutes, ...OFFSETS])].sort((a, b) => a - b);
  return (
    <Group gap={6} wrap="nowrap" flex={1} miw={0}>
      <NativeSelect
        aria-label={t.kindOf(label)}
        flex="0 0 88px"
        rightSectionWidth={22}
        data={KINDS}
        value={anchor}
        onChange={({ currentTarget: { value } }) =>
          onChange(value === "clock" ? writeTime(value, minuteOf(at)) : value)
        }
      />
      {anchor === "clock" ? (
        <TextInput
          type="time"
          required
          aria-label={t.timeOf(label)}
          flex={1}
          miw={0}
          value={at}
          onChange={(event) => onChange(event.currentTarget.value)}
          error={invalid}
        />
      ) : (
        <NativeSelect
          aria-label={t.offsetOf(label)}
          flex={1}
          miw={0}
          rightSectionWidth={22}
          data={offsets.map((offset) => ({
            value: String(offset),
            label: offset ? describeOffset(offset) : t.exactly,
          }))}
          value={String(minutes)}
          onChange={(event) => onChange(writeTime(anchor, Number(event.currentTarget.value)))}
          error={invalid}
        />
      )}
    </Group>
  );
}
