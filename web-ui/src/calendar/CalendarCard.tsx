import { Anchor, Group, Paper, Stack, Text, Title } from "@mantine/core";
import { useMemo } from "react";
import { Link } from "react-router";
import type { Calendar } from "../api/types";
import { formatDay } from "../language/format";
import { addDays, daysOf, stretchesOf, today } from "./days";
import { Stretches } from "./Stretches";
import { Users } from "./Users";
import { useDays } from "./useDays";
import { t } from "./words";

const MOST = 3;

export function CalendarCard({ calendar }: { calendar: Calendar }) {
  const { id, name, entries } = calendar;
  return (
    <Paper component="article" aria-label={name} withBorder p="md">
      <Stack gap="sm" h="100%">
        <Group justify="space-between" align="baseline" gap="xs" wrap="nowrap">
          <Title order={2} size="h5">
            <Anchor component={Link} to={`/calendars/${id}`} inherit>
              {name}
            </Anchor>
          </Title>
          <Text size="xs" c="dimmed" flex="none">
            {t.entryCount(entries.length)}
          </Text>
        </Group>
        <div>
          <Text size="xs" c="dimmed">
            {t.nextDays}
          </Text>
          <NextDays calendar={calendar} />
        </div>
        <Stack gap={0} mt="auto">
          <Text size="xs" c="dimmed">
            {t.usedBy}
          </Text>
          <Text size="sm">
            <Users id={id} most={MOST} />
          </Text>
        </Stack>
      </Stack>
    </Paper>
  );
}

/** The service is asked only about a calendar with rules that cannot be worked out here. */
function NextDays({ calendar: { id, entries } }: { calendar: Calendar }) {
  const from = today();
  const to = addDays(from, 366);
  const known = useMemo(() => daysOf(entries, from, to), [entries, from, to]);
  const asked = useDays(id, from, to, { enabled: !known });
  const days = known ?? asked.data;
  if (!days?.length) {
    return <Text size="sm">{days ? t.noNextDays : (asked.error?.message ?? "…")}</Text>;
  }
  return <Stretches stretches={stretchesOf(days).slice(0, MOST)} format={formatDay} size="sm" />;
}
