import { Anchor, Group, Stack, Text } from "@mantine/core";
import { useState } from "react";
import classes from "./Agenda.module.css";
import type { Setting } from "./captions";
import { EntryLink } from "./EntryBox";
import type { Entry } from "./entries";
import { t } from "./words";

interface Props {
  entries: Entry[];
  setting: Setting;
  /** How many are listed until all are asked for. */
  first: number;
}

/** The campaigns that fill every day, told once and quietly so that they do not drown the others. */
export function ConstantList({ entries, setting, first }: Props) {
  const [all, setAll] = useState(false);
  return (
    <Stack gap={4} role="group" aria-label={t.constant}>
      <Group gap="xs">
        <Text size="sm" fw={600}>
          {t.constant}
        </Text>
        {entries.length > first && (
          <Anchor component="button" type="button" size="sm" aria-expanded={all} onClick={() => setAll(!all)}>
            {all ? t.showFewer : t.showAll(entries.length)}
          </Anchor>
        )}
      </Group>
      <div className={classes.constant}>
        {(all ? entries : entries.slice(0, first)).map((entry) => (
          <EntryLink key={entry.campaignId} entry={entry} setting={setting} timeless />
        ))}
      </div>
    </Stack>
  );
}
