import { Group, Paper, SimpleGrid, Stack, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { type Grant, GrantText } from "./Grant";

/** The list of users or of tokens. */
export function Holders({ lead, add, children }: { lead: string; add: ReactNode; children: ReactNode }) {
  return (
    <Stack>
      <Group justify="space-between" gap="xs">
        <Text size="sm" c="dimmed" flex="1 1 16rem">
          {lead}
        </Text>
        {add}
      </Group>
      <SimpleGrid cols={{ base: 1, md: 2 }} spacing="sm">
        {children}
      </SimpleGrid>
    </Stack>
  );
}

interface Props {
  holder: Grant & { name: string };
  status: ReactNode;
  action: ReactNode;
  /** Its small print. */
  children: ReactNode;
}

export function Holder({ holder, status, action, children }: Props) {
  return (
    <Paper component="article" aria-label={holder.name} withBorder p="sm" style={{ overflowWrap: "anywhere" }}>
      <Group justify="space-between" wrap="nowrap" align="start">
        <div>
          <Group gap="0 12px" align="baseline">
            <Text fw={700}>{holder.name}</Text>
            {status}
          </Group>
          <Text size="sm">
            <GrantText grant={holder} />
          </Text>
          <Text size="xs" c="dimmed">
            {children}
          </Text>
        </div>
        <Group flex="none">{action}</Group>
      </Group>
    </Paper>
  );
}
