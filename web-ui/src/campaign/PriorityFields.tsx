import { Button, Group, NumberInput, Stack, Text } from "@mantine/core";
import { useMemo } from "react";
import { useCampaigns, useGroups } from "../api/lists";
import type { Screen } from "../api/types";
import { formatList } from "../language/format";
import { type Draft, MAX_PRIORITY } from "./draft";
import { rivalsOn } from "./rivals";
import { t } from "./words";

const MAX_NAMED = 4;

interface Props {
  priority: Draft["priority"];
  onChange: (priority: Draft["priority"]) => void;
  screens: readonly Screen[];
  /** Of the campaign itself, once it is saved. */
  id: number | undefined;
  error: string | undefined;
}

/** The number, and what it means beside the other campaigns of the same screens. */
export function PriorityFields({ priority, onChange, screens, id, error }: Props) {
  const campaigns = useCampaigns().data;
  const groups = useGroups().data;
  const rivals = useMemo(
    () => rivalsOn(screens, campaigns ?? [], groups ?? []).filter((one) => one.id !== id),
    [screens, campaigns, groups, id],
  );
  const own = priority || 0;
  const top = rivals[0]?.priority ?? -1;
  const ranks = [
    { label: t.givesWayTo, found: rivals.filter((one) => one.priority > own) },
    { label: t.takesTurnsWith, found: rivals.filter((one) => one.priority === own) },
    { label: t.goesBefore, found: rivals.filter((one) => one.priority < own) },
  ].filter(({ found }) => found.length > 0);

  return (
    <Stack gap="xs">
      <Text size="sm" c="dimmed">
        {t.priorityHint}
      </Text>
      <Group gap="xs" align="start">
        <NumberInput
          aria-label={t.priority}
          w={128}
          max={MAX_PRIORITY}
          allowDecimal={false}
          allowNegative={false}
          hideControls
          placeholder="0"
          value={priority}
          onChange={(value) => onChange(value === "" ? "" : Number(value))}
          error={error}
        />
        {own <= top && top < MAX_PRIORITY && (
          <Button variant="default" onClick={() => onChange(top + 1)}>
            {t.putOnTop}
          </Button>
        )}
      </Group>
      {campaigns && screens.length > 0 && rivals.length === 0 && <Text size="sm">{t.noRivals}</Text>}
      {ranks.map(({ label, found }) => (
        <Text key={label} size="sm">
          <Text span inherit fw={600}>
            {label}
          </Text>{" "}
          {formatList([
            ...found.slice(0, MAX_NAMED).map((one) => t.withPriority(one.name, one.priority)),
            ...(found.length > MAX_NAMED ? [t.more(found.length - MAX_NAMED)] : []),
          ])}
        </Text>
      ))}
    </Stack>
  );
}
