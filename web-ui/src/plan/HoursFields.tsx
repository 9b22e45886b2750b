import { Group, SimpleGrid, Text } from "@mantine/core";
import type { Hours } from "./day";
import { AddButton, RemoveButton } from "./listButtons";
import { TimeFields } from "./TimeFields";
import { t } from "./words";

const MAX_PERIODS = 12;
const USUAL: Hours = { on: "05:00", off: "23:00" };
const EDGES = ["on", "off"] as const;

export function HoursFields({ power, onChange }: { power: Hours[]; onChange: (power: Hours[]) => void }) {
  return (
    <>
      <Text size="sm" c="dimmed">
        {power.length > 0 ? t.hoursHint : t.noHours}
      </Text>
      {[...power.entries()].map(([index, hours]) => (
        <Group key={index} gap={6} wrap="nowrap" mb={4}>
          <div style={{ flex: 1 }}>
            <SimpleGrid type="container" cols={{ base: 1, "540px": 2 }} verticalSpacing={6}>
              {EDGES.map((edge) => (
                <Group key={edge} gap={6} wrap="nowrap">
                  <Text size="sm" fw={500} w={30} aria-hidden>
                    {t[edge]}
                  </Text>
                  <TimeFields
                    label={t.edgeOf(t.period(index + 1), t[edge])}
                    at={hours[edge]}
                    onChange={(at) => onChange(power.with(index, { ...hours, [edge]: at }))}
                  />
                </Group>
              ))}
            </SimpleGrid>
          </div>
          <RemoveButton what={t.period(index + 1)} onClick={() => onChange(power.toSpliced(index, 1))} />
        </Group>
      ))}
      <AddButton disabled={power.length >= MAX_PERIODS} onClick={() => onChange([...power, USUAL])}>
        {t.addHours}
      </AddButton>
    </>
  );
}
