import { Badge, Group, Stack, Text } from "@mantine/core";
import { locale } from "../language/language";
import type { Setting } from "./captions";
import { daysOf, type Range } from "./days";
import { EntryLink } from "./EntryBox";
import { type Entry, inOrder, isOn } from "./entries";
import { t } from "./words";

const headings = new Intl.DateTimeFormat(locale, { weekday: "long", day: "numeric", month: "long", timeZone: "UTC" });

interface Props {
  entries: Entry[];
  setting: Setting;
  range: Range;
  today: string;
}

/** The days that have anything, one under the other, for where a grid has no room. */
export function DayList({ entries, setting, range, today }: Props) {
  return daysOf(range).map((day) => {
    const own = entries.filter((entry) => isOn(entry, day)).sort(inOrder);
    const heading = headings.format(new Date(day));
    return (
      own.length > 0 && (
        <Stack key={day} gap={4} role="group" aria-label={heading}>
          <Group gap="xs">
            <Text size="sm" fw={600}>
              {heading}
            </Text>
            {day === today && <Badge size="sm">{t.today}</Badge>}
          </Group>
          {own.map((entry) => (
            <EntryLink key={`${entry.campaignId} ${entry.from}`} entry={entry} setting={setting} />
          ))}
        </Stack>
      )
    );
  });
}
