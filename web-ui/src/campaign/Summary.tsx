import { Stack, Text } from "@mantine/core";
import { useCalendars } from "../api/lists";
import { useDescribeTarget } from "../targeting/useTarget";
import type { Draft } from "./draft";
import { describeSchedule } from "./schedule/sentence";
import { t } from "./words";

/** A draft read back in words. */
export function Summary({ draft, zones }: { draft: Draft; zones: string[] }) {
  const describeTarget = useDescribeTarget();
  const calendars = useCalendars().data;
  const facts = [
    [t.where, describeTarget(draft.target)],
    [t.when, describeSchedule(draft.schedule, calendars, draft.repeat)],
    [t.clock, t.ownClocks(zones)],
  ];
  return (
    <Stack component="dl" gap="xs" m={0}>
      {facts.map(([term, text]) => (
        <div key={term}>
          <Text component="dt" size="xs" c="dimmed">
            {term}
          </Text>
          <Text component="dd" size="sm">
            {text}
          </Text>
        </div>
      ))}
    </Stack>
  );
}
