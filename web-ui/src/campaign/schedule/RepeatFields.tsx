import { Chip, Code, Group, Input, NativeSelect, SimpleGrid, Stack, Text } from "@mantine/core";
import { useState } from "react";
import { RepeatDetails } from "./RepeatDetails";
import { KINDS, type Repeat, repeatFrom, WEEKDAYS } from "./repeat";
import { weekdayName } from "./sentence";
import { t } from "./words";

const SHORTEST_MONTH = 28;

interface Props {
  repeat: Repeat;
  onChange: (repeat: Repeat) => void;
  /** What a newly chosen kind starts from. */
  day: string;
  error?: string;
}

export function RepeatFields({ repeat, onChange, day, error }: Props) {
  // A rule that cannot be picked stays on offer, as there would be no other way back to it.
  const [opened] = useState(repeat);
  const kinds = opened.kind === "other" ? [opened.kind, ...KINDS] : KINDS;
  return (
    <Stack gap="xs">
      <SimpleGrid type="container" cols={{ base: 1, "440px": 2 }} spacing="sm">
        <NativeSelect
          label={t.repeat}
          data={kinds.map((kind) => ({ value: kind, label: t.kinds[kind] }))}
          value={repeat.kind}
          onChange={({ currentTarget }) => {
            const kind = KINDS.find((one) => one === currentTarget.value);
            onChange(kind ? repeatFrom(kind, day, repeat) : opened);
          }}
          error={error}
        />
        <RepeatDetails repeat={repeat} onChange={onChange} />
      </SimpleGrid>
      {"days" in repeat && (
        <Chip.Group
          multiple
          value={repeat.days.map(String)}
          onChange={(days) => onChange({ ...repeat, days: days.map(Number) })}
        >
          <Group gap={6} role="group" aria-label={t.onDays}>
            {WEEKDAYS.map((weekday) => (
              <Chip key={weekday} value={String(weekday)}>
                {weekdayName(weekday, "short")}
              </Chip>
            ))}
          </Group>
        </Chip.Group>
      )}
      {repeat.kind === "weeks" && <Input.Description>{t.countedFrom}</Input.Description>}
      {isRare(repeat) && <Input.Description>{t.shortMonths}</Input.Description>}
      {repeat.kind === "other" && (
        <Text size="sm">
          {t.ownRule} <Code>{repeat.rule}</Code>
        </Text>
      )}
    </Stack>
  );
}

function isRare(repeat: Repeat): boolean {
  return (
    (repeat.kind === "monthDate" && repeat.day > SHORTEST_MONTH) || (repeat.kind === "monthWeekday" && repeat.nth === 5)
  );
}
